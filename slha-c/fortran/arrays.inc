! Arrays of members, and sections of them. Part of the module slha.

  ! stat= has the first fault. The elements that have none are filled in all the same.
  function get_rank1(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:)
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members))
    integer :: i, ignored

    if (present(stat)) stat = SLHA_OK
    do i = 1, size(members)
      if (has_failed(stat)) then
        values(i) = get_member(self, members(i), keywords, default, scale, completed, ignored)
      else
        values(i) = get_member(self, members(i), keywords, default, scale, completed, stat, errmsg)
      end if
    end do
  end function

  subroutine set_rank1(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:)
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_each(self, members, values, scale, stat, errmsg)
  end subroutine

  function get_rank2(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :)
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members, 1), size(members, 2))

    values = reshape(get_rank1(self, pack(members, .true.), keywords, default, scale, completed, &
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

  function get_rank3(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :, :)
    type(keywords_only), intent(in), optional :: keywords
    real(c_double), intent(in), optional :: default, scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    real(c_double) :: values(size(members, 1), size(members, 2), size(members, 3))

    values = reshape(get_rank1(self, pack(members, .true.), keywords, default, scale, completed, &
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

  ! All or none. A complex value is two of the numbers.
  subroutine set_each(self, members, numbers, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:)
    real(c_double), intent(in) :: numbers(:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), target :: names(NAME_SIZE, size(members))
    type(c_member) :: addresses(size(members))
    integer(c_int) :: status
    integer :: i
    type(c_ptr) :: doc

    doc = writable(self)
    do i = 1, size(members)
      addresses(i) = address(members(i), names(:, i), scale)
    end do
    status = slha_fortran_set_each(doc, addresses, numbers, size(members, kind=c_size_t), &
                                   merge(1_c_int, 0_c_int, size(numbers) > size(members)))
    call commit(self, doc, status, stat, errmsg)
  end subroutine
