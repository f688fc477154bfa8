! Making, reading and writing documents. Part of the module slha.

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

  subroutine doc_overlay(self, path, strict, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: path
    logical, intent(in), optional :: strict
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_overlay(doc, c_text(path), flag(strict, STRICT_FLAG)), stat, errmsg)
  end subroutine

  subroutine doc_overlay_text(self, text, strict, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: text
    logical, intent(in), optional :: strict
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: status
    type(c_ptr) :: doc

    doc = writable(self)
    status = slha_overlay_text(doc, text, len_trim(text, c_size_t), flag(strict, STRICT_FLAG))
    call commit(self, doc, status, stat, errmsg)
  end subroutine

  subroutine doc_write(self, path, canonical, full_precision, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=*), intent(in) :: path
    logical, intent(in), optional :: canonical, full_precision
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer :: ignored

    ! What the program has printed so far comes first.
    if (path == '-') flush (output_unit, iostat=ignored)
    call settle(slha_write_with(readable(self), c_text(path), layout(canonical, full_precision)), &
                stat, errmsg)
  end subroutine

  subroutine doc_to_text(self, text, canonical, full_precision, stat, errmsg)
    class(slha_doc), intent(in) :: self
    character(len=:), allocatable, intent(out) :: text
    logical, intent(in), optional :: canonical, full_precision
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: status, flags
    integer(c_size_t) :: needed

    flags = layout(canonical, full_precision)
    text = ''
    status = slha_to_text(readable(self), flags, text, 0_c_size_t, needed)
    text = repeat(' ', needed + 1)
    status = slha_to_text(readable(self), flags, text, len(text, c_size_t), needed)
    text = text(:needed)
    call settle(status, stat, errmsg)
  end subroutine

  subroutine doc_set_spectrum_program(self, name, version, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: name, version
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set_spectrum_program(doc, c_text(name), c_text(version)), &
                stat, errmsg)
  end subroutine

  subroutine doc_set_decay_program(self, name, version, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    character(len=*), intent(in) :: name, version
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: doc

    doc = writable(self)
    call commit(self, doc, slha_set_decay_program(doc, c_text(name), c_text(version)), &
                stat, errmsg)
  end subroutine

  integer function doc_warning_count(self, stat, errmsg) result(number)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call settle(slha_warning_count(readable(self), count), stat, errmsg)
    number = int(count)
  end function

  ! Like errmsg=, a string that is too short gets the start.
  subroutine doc_warning(self, index, text, stat, errmsg)
    class(slha_doc), intent(in) :: self
    integer, intent(in) :: index
    character(len=*), intent(out) :: text
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: status
    integer(c_size_t) :: needed, ignored

    status = slha_warning(readable(self), from_zero(index), text, 0_c_size_t, needed)
    block
      character(len=needed + 1) :: buffer

      status = slha_warning(readable(self), from_zero(index), buffer, needed + 1, ignored)
      call settle_text(status, buffer, needed, text, stat=stat, errmsg=errmsg)
    end block
  end subroutine
