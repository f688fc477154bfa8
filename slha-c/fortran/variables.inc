! How a variable gets its document, and keeps it. src/fortran/mod.rs has the design. Part of the module slha.

  ! The result points into `self`.
  type(c_array) function array_of(self)
    class(slha_doc), intent(in), target :: self

    array_of = c_array(c_null_ptr, 0_c_size_t)
    if (.not. allocated(self%record)) return
    array_of = c_array(c_loc(self%record), size(self%record, kind=c_size_t))
  end function

  ! For one call of a C function.
  type(c_ptr) function readable(self, has_default)
    class(slha_doc), intent(in), target :: self
    logical, intent(in), optional :: has_default

    readable = slha_fortran_borrow(self%state, array_of(self), flag(has_default, 1_c_int))
  end function

  ! For edits, after which it goes to commit. A variable that was never read starts as an empty document.
  type(c_ptr) function writable(self)
    class(slha_doc), intent(inout), target :: self

    writable = slha_fortran_take(self%state, array_of(self))
  end function

  ! Takes the status of the edits. After a fault the variable is as it was.
  subroutine commit(self, doc, status, stat, errmsg)
    class(slha_doc), intent(inout), target :: self
    type(c_ptr), intent(in) :: doc
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int) :: outcome
    integer(c_size_t) :: needed

    outcome = status
    if (status == SLHA_OK) then
      outcome = slha_fortran_keep(self%state, array_of(self), doc, &
                                  merge(0_c_int, 1_c_int, present(stat)), needed)
      if (needed > 0) call move_record(self, needed)
    else
      call slha_fortran_give_up(self%state, array_of(self), doc, status)
    end if
    call settle(outcome, stat, errmsg)
  end subroutine

  subroutine move_record(self, needed)
    class(slha_doc), intent(inout), target :: self
    integer(c_size_t), intent(in) :: needed

    call release(self)
    if (allocated(self%record)) then
      ! It may be a caller's, so the compiler is left to free it.
      if (allocated(self%set_aside)) call move_alloc(self%set_aside, self%set_aside_earlier)
      call move_alloc(self%record, self%set_aside)
    end if
    allocate (self%record(needed))
    call slha_fortran_move(self%state, array_of(self))
  end subroutine

  ! Frees the arrays that are certainly this variable's own.
  subroutine release(self)
    class(slha_doc), intent(inout), target :: self
    integer(c_int) :: claim

    claim = slha_fortran_claim(self%state, array_of(self))
    if (claim >= OWNS_RECORD .and. allocated(self%record)) deallocate (self%record)
    if (claim >= OWNS_ALL .and. allocated(self%set_aside)) deallocate (self%set_aside)
    if (claim >= OWNS_ALL .and. allocated(self%set_aside_earlier)) deallocate (self%set_aside_earlier)
  end subroutine

  ! Takes the result of a C function that makes a document. After a fault the variable is freed, so that
  ! the last point is not taken for this one.
  subroutine adopt(self, doc, stat, errmsg)
    class(slha_doc), intent(inout) :: self
    type(c_ptr), intent(in) :: doc
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (c_associated(doc)) then
      call commit(self, doc, 0_c_int, stat, errmsg)
    else
      call doc_free(self)
      call settle(slha_last_status(), stat, errmsg)
    end if
  end subroutine

  subroutine doc_clear(self)
    class(slha_doc), intent(inout) :: self

    call adopt(self, slha_new())
  end subroutine

  impure elemental subroutine doc_free(self)
    class(slha_doc), intent(inout), target :: self

    call slha_fortran_forget(self%state, array_of(self))
    call release(self)
  end subroutine

  subroutine assign_unused(left, right)
    type(unused), intent(out) :: left
    type(unused), intent(in) :: right

    left%nothing = right%nothing
  end subroutine
