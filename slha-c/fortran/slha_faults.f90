! Statuses, and what becomes of a fault: it goes to stat= and errmsg=, or stops the program.
module slha_faults
  use, intrinsic :: iso_c_binding
  use slha_c, only: slha_fortran_complain, slha_fortran_lacked_document, slha_last_error, strlen
  implicit none
  private
  public :: settle, refuse

  ! As in slha.h.
  integer, parameter, public :: SLHA_OK = 0, SLHA_CANNOT_OPEN = 1, SLHA_BAD_INPUT = 2, &
    SLHA_CANNOT_WRITE = 3, SLHA_ABSENT = 4, SLHA_NOT_A_NUMBER = 5, SLHA_NO_SUCH_SCALE = 6, &
    SLHA_AMBIGUOUS = 7, SLHA_BAD_QUERY = 8, SLHA_BAD_EDIT = 9, SLHA_UNKNOWN_NAME = 10, &
    SLHA_OUT_OF_RANGE = 11, SLHA_SHORT_BUFFER = 12, SLHA_BAD_ARGUMENT = 13, SLHA_INTERNAL = 14, &
    SLHA_CANNOT_CONVERT = 15

  character(len=*), parameter :: NO_DOCUMENT = 'the variable has no document: it was never &
    &read, its last read failed, or it was freed'

contains

  ! Deals with the status of a C function.
  subroutine settle(status, stat, errmsg)
    integer(c_int), intent(in) :: status
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(kind=c_char), pointer :: letters(:)

    if (present(stat)) stat = SLHA_OK
    if (status == SLHA_OK) return
    call c_f_pointer(slha_last_error(), letters, [strlen(slha_last_error())])
    block
      character(len=size(letters)) :: message

      message = transfer(letters, message)
      if (slha_fortran_lacked_document()) then
        call refuse(int(status), NO_DOCUMENT, stat, errmsg)
      else
        call refuse(int(status), message, stat, errmsg)
      end if
    end block
  end subroutine

  ! As in the language's own statements, errmsg= alone does not keep the program going.
  subroutine refuse(status, message, stat, errmsg)
    integer, intent(in) :: status
    character(len=*), intent(in) :: message
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (.not. present(stat)) then
      call slha_fortran_complain(message//c_null_char)
      error stop 1
    end if
    stat = status
    if (present(errmsg)) errmsg = message
  end subroutine
end module
