! What the Fortran tests share.
module expectations
  implicit none
  character(len=*), parameter :: nl = achar(10)

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what

    if (condition) return
    print '(2a)', 'failed: ', what
    error stop 1
  end subroutine

  subroutine same(a, b, what)
    double precision, intent(in) :: a, b
    character(len=*), intent(in) :: what

    call expect(abs(a - b) <= 0, what)
  end subroutine
end module
