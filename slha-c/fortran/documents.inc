! Making, reading and writing documents. Part of the module slha.

  ! After a fault, the variable is as if it had been freed.
  subroutine doc_read(self, path, strict, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: path
    logical, intent(in), optional :: strict
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call adopt(self, slha_read_with(c_text(path), flag(strict, STRICT_FLAG)), stat, errmsg)
  end subroutine

  subroutine doc_parse(self, text, strict, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: text
    logical, intent(in), optional :: strict
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call adopt(self, slha_parse(text, len(text, c_size_t), flag(strict, STRICT_FLAG)), stat, errmsg)
  end subroutine

  subroutine adopt(self, handle, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call self%free()
    self%handle = handle
    call settle(merge(0_c_int, slha_last_status(), c_associated(handle)), stat, errmsg)
  end subroutine

  subroutine doc_overlay(self, path, strict, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: path
    logical, intent(in), optional :: strict
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_overlay(writable(self), c_text(path), flag(strict, STRICT_FLAG)), stat, errmsg)
  end subroutine

  subroutine doc_clear(self)
    class(slha_doc), intent(inout) :: self

    call settle(slha_clear(writable(self)))
  end subroutine

  impure elemental subroutine doc_free(self)
    class(slha_doc), intent(inout) :: self

    call slha_free(self%handle)
    self%handle = c_null_ptr
  end subroutine

  ! A copy, so that each variable is freed on its own.
  impure elemental subroutine doc_assign(self, other)
    class(slha_doc), intent(inout) :: self
    type(slha_doc), intent(in) :: other
    type(c_ptr) :: copy

    copy = c_null_ptr
    if (c_associated(other%handle)) copy = slha_copy(other%handle)
    call self%free()
    self%handle = copy
  end subroutine

  ! A variable that was never read starts as an empty document.
  type(c_ptr) function writable(self)
    class(slha_doc), intent(inout) :: self

    if (.not. c_associated(self%handle)) self%handle = slha_new()
    writable = self%handle
  end function

  subroutine doc_write(self, path, canonical, full_precision, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: path
    logical, intent(in), optional :: canonical, full_precision
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_write_with(self%handle, c_text(path), layout(canonical, full_precision)), &
                stat, errmsg)
  end subroutine

  function doc_to_text(self, canonical, full_precision, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    logical, intent(in), optional :: canonical, full_precision
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_to_text(self%handle, layout(canonical, full_precision), text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_to_text(self%handle, layout(canonical, full_precision), text, len(text, &
          c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function

  subroutine doc_set_spectrum_program(self, name, version, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: name, version
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_set_spectrum_program(writable(self), c_text(name), c_text(version)), &
                stat, errmsg)
  end subroutine

  subroutine doc_set_decay_program(self, name, version, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: name, version
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call settle(slha_set_decay_program(writable(self), c_text(name), c_text(version)), &
                stat, errmsg)
  end subroutine

  integer function doc_warning_count(self, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_warning_count(self%handle, count), stat, errmsg)
    number = int(count)
  end function

  function doc_warning(self, index, stat, errmsg) result(text)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: index
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=:), allocatable :: text
    integer(c_int) :: status
    integer(c_size_t) :: length

    text = ''
    status = slha_warning(self%handle, from_zero(index), text, 0_c_size_t, length)
    if (is_short(status, length, text)) &
      status = slha_warning(self%handle, from_zero(index), text, len(text, c_size_t), length)
    call settle_text(status, length, text, stat, errmsg)
  end function
