! Those of arrays.inc for complex numbers, since Fortran has no generics. Part of the module slha.

  function get_complex_rank1(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:)
    type(keywords_only), intent(in), optional :: keywords
    complex(c_double), intent(in), optional :: default
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(c_double) :: values(size(members))
    integer :: i, ignored

    if (present(stat)) stat = SLHA_OK
    do i = 1, size(members)
      if (has_failed(stat)) then
        values(i) = get_complex_member(self, members(i), keywords, default, scale, completed, ignored)
      else
        values(i) = get_complex_member(self, members(i), keywords, default, scale, completed, stat, errmsg)
      end if
    end do
  end function

  subroutine set_complex_rank1(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:)
    complex(c_double), intent(in) :: values(:)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_each(self, members, transfer(values, [0.0_c_double], 2*size(values)), scale, stat, errmsg)
  end subroutine

  function get_complex_rank2(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :)
    type(keywords_only), intent(in), optional :: keywords
    complex(c_double), intent(in), optional :: default
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(c_double) :: values(size(members, 1), size(members, 2))

    values = reshape(get_complex_rank1(self, pack(members, .true.), keywords, default, scale, completed, &
      stat, errmsg), shape(members))
  end function

  subroutine set_complex_rank2(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:, :)
    complex(c_double), intent(in) :: values(:, :)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_complex_rank1(self, pack(members, .true.), pack(values, .true.), scale, stat, errmsg)
  end subroutine

  function get_complex_rank3(self, members, keywords, default, scale, completed, stat, errmsg) result(values)
    class(slha_doc), intent(in) :: self
    type(slha_member), intent(in) :: members(:, :, :)
    type(keywords_only), intent(in), optional :: keywords
    complex(c_double), intent(in), optional :: default
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    complex(c_double) :: values(size(members, 1), size(members, 2), size(members, 3))

    values = reshape(get_complex_rank1(self, pack(members, .true.), keywords, default, scale, completed, &
      stat, errmsg), shape(members))
  end function

  subroutine set_complex_rank3(self, members, values, scale, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_member), intent(in) :: members(:, :, :)
    complex(c_double), intent(in) :: values(:, :, :)
    real(c_double), intent(in), optional :: scale
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    call set_complex_rank1(self, pack(members, .true.), pack(values, .true.), scale, stat, errmsg)
  end subroutine
