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
    type(slha_doc) :: before
    integer :: i

    if (.not. conforms(shape(members), shape(values), stat, errmsg)) return
    if (present(stat)) call keep(self, before)
    do i = 1, size(members)
      call set_member(self, members(i), values(i), scale, stat, errmsg)
      if (has_failed(stat)) exit
    end do
    if (present(stat)) call undo_if_failed(self, before, stat)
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

  ! With undo_if_failed, this makes several edits all or nothing.
  subroutine keep(self, before)
    class(slha_doc), intent(inout) :: self
    type(slha_doc), intent(inout) :: before

    if (c_associated(writable(self))) call adopt(before, slha_copy(readable(self)))
  end subroutine

  subroutine undo_if_failed(self, before, stat)
    class(slha_doc), intent(inout) :: self
    type(slha_doc), intent(inout) :: before
    integer, intent(in) :: stat

    if (stat /= SLHA_OK .and. before%ticket /= UNUSED) call doc_assign(self, before)
    call doc_free(before)
  end subroutine
