! From Fortran's arguments to C's, and from C's results back.
module slha_arguments
  use, intrinsic :: iso_c_binding
  use slha_c, only: c_member
  use slha_faults
  use slha_names, only: slha_member, take_apart
  implicit none

  ! As in slha.h.
  integer(c_int), parameter :: STRICT_FLAG = 1, CANONICAL_FLAG = 2, FULL_PRECISION_FLAG = 4
  integer(c_int), parameter :: AT_SCALE_FLAG = 1, COMPLETED_FLAG = 2
  ! A member's name and its NUL.
  integer, parameter :: NAME_SIZE = 64

  ! No user has a value of this type, so the arguments after one can only be given by keyword.
  ! Otherwise a scale could be taken for a default.
  type :: keywords_only
  end type

contains

  ! Without the blanks that pad it.
  pure function c_text(text)
    character(len=*), intent(in) :: text
    character(kind=c_char, len=len_trim(text) + 1) :: c_text

    c_text = trim(text)//c_null_char
  end function

  ! The result points into `storage`.
  type(c_ptr) function text_or_null(text, storage)
    character(len=*), intent(in), optional :: text
    character(kind=c_char), allocatable, target, intent(out) :: storage(:)

    text_or_null = c_null_ptr
    if (.not. present(text)) return
    storage = transfer(c_text(text), [c_null_char])
    text_or_null = c_loc(storage)
  end function

  pure function digits_of(value)
    integer, intent(in) :: value
    character(len=24) :: digits_of

    write (digits_of, '(i0)') value
  end function

  pure integer(c_int) function flag(is_on, bit)
    logical, intent(in), optional :: is_on
    integer(c_int), intent(in) :: bit

    flag = 0
    if (present(is_on)) flag = merge(bit, 0_c_int, is_on)
  end function

  pure integer(c_int) function layout(canonical, full_precision)
    logical, intent(in), optional :: canonical, full_precision

    layout = flag(canonical, CANONICAL_FLAG) + flag(full_precision, FULL_PRECISION_FLAG)
  end function

  pure integer(c_size_t) function from_zero(index)
    integer, intent(in) :: index

    from_zero = int(index, c_size_t) - 1
  end function

  pure integer(c_size_t) function count_of(items)
    integer, intent(in) :: items(:)

    count_of = size(items, kind=c_size_t)
  end function

  ! The result points into `name`.
  type(c_member) function address(member, name, scale, completed)
    type(slha_member), intent(in) :: member
    character(kind=c_char), target, intent(out) :: name(NAME_SIZE)
    real(c_double), intent(in), optional :: scale
    logical, intent(in), optional :: completed
    character(len=NAME_SIZE) :: padded
    integer :: count, indices(4)

    call take_apart(member, padded, count, indices)
    name = transfer(padded, name)
    name(min(len_trim(padded) + 1, NAME_SIZE)) = c_null_char
    address = c_member(c_loc(name), count, flag(completed, COMPLETED_FLAG), indices, 0.0_c_double)
    if (.not. present(scale)) return
    address%flags = address%flags + AT_SCALE_FLAG
    address%scale = scale
  end function

  logical function conforms(members, values, stat, errmsg)
    integer, intent(in) :: members(:), values(:)
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    character(len=160) :: message

    if (present(stat)) stat = SLHA_OK
    conforms = all(members == values)
    if (conforms) return
    write (message, '(a, *(1x, i0))') 'the values need the shape of the member, which is', members
    call refuse(SLHA_BAD_ARGUMENT, trim(message), stat, errmsg)
  end function

  pure logical function has_failed(stat)
    integer, intent(in), optional :: stat

    has_failed = .false.
    if (present(stat)) has_failed = stat /= SLHA_OK
  end function

  ! A default stands in for what is absent, and never for a placeholder or a wrong scale.
  subroutine settle_number(status, value, default, stat, errmsg)
    integer(c_int), intent(in) :: status
    real(c_double), intent(inout) :: value
    real(c_double), intent(in), optional :: default
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg

    if (status == SLHA_ABSENT .and. present(default)) then
      value = default
      if (present(stat)) stat = SLHA_OK
    else
      call settle(status, stat, errmsg)
    end if
  end subroutine

  ! From a C function's buffer, which has one more letter than the text for its NUL.
  subroutine settle_text(status, buffer, needed, text, default, length, stat, errmsg)
    integer(c_int), intent(in) :: status
    character(len=*), intent(in) :: buffer
    integer(c_size_t), intent(in) :: needed
    character(len=*), intent(out) :: text
    character(len=*), intent(in), optional :: default
    integer, intent(out), optional :: length, stat
    character(len=*), intent(inout), optional :: errmsg

    text = ''
    if (present(length)) length = int(needed)
    if (status == SLHA_OK) text = buffer(:needed)
    if (status == SLHA_ABSENT .and. present(default)) then
      text = default
      if (present(length)) length = len(default)
      if (present(stat)) stat = SLHA_OK
    else if (status == SLHA_SHORT_BUFFER) then
      call refuse(SLHA_SHORT_BUFFER, 'the text needs a string of length '// &
                  trim(digits_of(int(needed))), stat, errmsg)
    else
      call settle(status, stat, errmsg)
    end if
  end subroutine
end module
