! Which variable has which document. src/fortran.rs says why they hold tickets. Part of the module slha.

  type(c_ptr) function readable(self)
    class(slha_doc), intent(in) :: self

    readable = slha_fortran_look_up(self%ticket)
  end function

  ! A variable that was never read starts as an empty document.
  type(c_ptr) function writable(self)
    class(slha_doc), intent(inout) :: self

    if (self%ticket == UNUSED) call doc_clear(self)
    writable = slha_fortran_redeem(self%ticket)
    if (c_associated(writable)) self%ticket = slha_fortran_issue(writable)
  end function

  ! Takes the result of a C function that makes a document.
  subroutine adopt(self, handle, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    call doc_free(self)
    if (c_associated(handle)) self%ticket = slha_fortran_issue(handle)
    call settle(merge(0_c_int, slha_last_status(), c_associated(handle)), stat, errmsg)
  end subroutine

  subroutine doc_clear(self)
    class(slha_doc), intent(inout) :: self

    call adopt(self, slha_new())
  end subroutine

  impure elemental subroutine doc_free(self)
    class(slha_doc), intent(inout) :: self

    call slha_free(slha_fortran_redeem(self%ticket))
    self%ticket = FREED
  end subroutine

  impure elemental integer(c_int64_t) function ticket_of_copy(other) result(ticket)
    type(slha_doc), intent(in) :: other
    type(c_ptr) :: copy

    ticket = other%ticket
    if (ticket == UNUSED .or. ticket == FREED) return
    copy = slha_copy(readable(other))
    if (.not. c_associated(copy)) call settle(slha_last_status())
    ticket = slha_fortran_issue(copy)
  end function

  impure elemental subroutine doc_assign(self, other)
    type(slha_doc), intent(inout) :: self
    type(slha_doc), intent(in) :: other
    integer(c_int64_t) :: ticket

    ticket = ticket_of_copy(other)
    call doc_free(self)
    self%ticket = ticket
  end subroutine

  ! The two may overlap, as in sorting, so all copies are made before anything is freed.
  subroutine assign_rank1(documents, others)
    type(slha_doc), intent(inout) :: documents(:)
    type(slha_doc), intent(in) :: others(:)
    integer(c_int64_t) :: tickets(size(others))

    if (size(documents) /= size(others)) &
      call refuse(SLHA_BAD_ARGUMENT, 'an array of documents is assigned one of another size')
    tickets = ticket_of_copy(others)
    call doc_free(documents)
    documents%ticket = tickets
  end subroutine
