! One program's spectrum as the next one's input. Part of the module slha.

  function doc_to_slha1(self, stat, errmsg) result(converted)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(slha_doc) :: converted

    call adopt(converted, slha_to_slha1(readable(self)), stat, errmsg)
  end function

  function doc_to_slha2(self, stat, errmsg) result(converted)
    class(slha_doc), intent(in) :: self
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(slha_doc) :: converted

    call adopt(converted, slha_to_slha2(readable(self)), stat, errmsg)
  end function

  subroutine fill_from_one(self, spectrum, allow, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_doc), intent(in) :: spectrum
    character(len=*), intent(in), optional :: allow
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call fill_from_copies(self, [copy_of(spectrum)], allow, stat, errmsg)
  end subroutine

  subroutine fill_from_several(self, spectra, allow, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(slha_doc), intent(in) :: spectra(:)
    character(len=*), intent(in), optional :: allow
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(c_ptr) :: copies(size(spectra))
    integer :: i

    do i = 1, size(spectra)
      copies(i) = copy_of(spectra(i))
    end do
    call fill_from_copies(self, copies, allow, stat, errmsg)
  end subroutine

  ! Only one document can be borrowed at a time.
  type(c_ptr) function copy_of(self)
    type(slha_doc), intent(in) :: self

    copy_of = slha_copy(readable(self))
  end function

  subroutine fill_from_copies(self, copies, allow, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(c_ptr), intent(in) :: copies(:)
    character(len=*), intent(in), optional :: allow
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: allowed(:)
    type(c_ptr) :: doc
    integer(c_int) :: status
    integer :: i

    doc = writable(self)
    status = slha_fill_from(doc, copies, size(copies, kind=c_size_t), text_or_null(allow, allowed))
    do i = 1, size(copies)
      call slha_free(copies(i))
    end do
    call commit(self, doc, status, stat, errmsg)
  end subroutine
