! Members by the paper's names, and arrays and sections of them. Part of the module slha.

  function get_member(self, member, default, scale, completed, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: value
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status

    status = slha_get(self%handle, address(member, name, scale, completed), value)
    call settle_number(status, value, default, stat, errmsg)
  end function

  ! stat= has the first fault. The elements that have none are filled in all the same.
  function get_rank1(self, members, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:)
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members))
    integer :: i, ignored

    if (present(stat)) stat = SLHA_OK
    do i = 1, size(members)
      if (has_failed(stat)) then
        values(i) = get_member(self, members(i), default, scale, completed, ignored)
      else
        values(i) = get_member(self, members(i), default, scale, completed, stat, errmsg)
      end if
    end do
  end function

  subroutine set_member(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    real(c_double), intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)

    call settle(slha_set(writable(self), address(member, name, scale), value), stat, errmsg)
  end subroutine

  subroutine set_integer(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    integer, intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call set_member(self, member, real(value, c_double), scale, stat, errmsg)
  end subroutine

  subroutine set_rank1(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:)
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer :: i

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    do i = 1, size(members)
      call set_member(self, members(i), values(i), scale, stat, errmsg)
      if (has_failed(stat)) return
    end do
  end subroutine

  function get_rank2(self, members, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :)
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members, 1), size(members, 2))

    values = reshape(get_rank1(self, pack(members, .true.), default, scale, completed, &
                               stat, errmsg), shape(members))
  end function

  subroutine set_rank2(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:, :)
    real(c_double), intent(in) :: values(:, :)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_rank1(self, pack(members, .true.), pack(values, .true.), scale, stat, errmsg)
  end subroutine

  function get_rank3(self, members, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :, :)
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members, 1), size(members, 2), size(members, 3))

    values = reshape(get_rank1(self, pack(members, .true.), default, scale, completed, &
                               stat, errmsg), shape(members))
  end function

  subroutine set_rank3(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:, :, :)
    real(c_double), intent(in) :: values(:, :, :)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_rank1(self, pack(members, .true.), pack(values, .true.), scale, stat, errmsg)
  end subroutine

  subroutine doc_unset(self, member, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)

    call settle(slha_unset(writable(self), address(member, name, scale)), stat, errmsg)
  end subroutine

  function doc_get_complex(self, member, default, scale, completed, stat, errmsg) result(value)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    complex(c_double), intent(in), optional :: default
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(c_double) :: value
    real(c_double) :: parts(2)
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status

    status = slha_get_complex(self%handle, address(member, name, scale, completed), parts)
    value = cmplx(parts(1), parts(2), c_double)
    if (status == SLHA_ABSENT .and. present(default)) then
      value = default
      status = SLHA_OK
    end if
    call settle(status, stat, errmsg)
  end function

  subroutine set_complex(self, member, value, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    complex(c_double), intent(in) :: value
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status

    status = slha_set_complex(writable(self), address(member, name, scale), real(value), &
        aimag(value))
    call settle(status, stat, errmsg)
  end subroutine

  function text_of_member(self, member, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: member
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    character(kind=c_char), target :: name(NAME_SIZE)
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_get_text(self%handle, address(member, name), text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_get_text(self%handle, address(member, name), text, len(text, c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function

  subroutine set_member_text(self, member, text, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    character(len=*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)

    call settle(slha_set_text(writable(self), address(member, name), c_text(text)), stat, errmsg)
  end subroutine

  subroutine doc_add_text(self, member, text, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: member
    character(len=*), intent(in) :: text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: name(NAME_SIZE)

    call settle(slha_add_text(writable(self), address(member, name), c_text(text)), stat, errmsg)
  end subroutine

  logical function doc_exists(self, block, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: answer

    call settle(slha_exists(self%handle, c_text(block), answer), stat, errmsg)
    doc_exists = answer /= 0
  end function

  logical function doc_valid(self, block, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: block
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: answer

    call settle(slha_valid(self%handle, c_text(block), answer), stat, errmsg)
    doc_valid = answer /= 0
  end function
