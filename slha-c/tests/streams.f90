! Copies the standard input to the standard output with an edit, and leaves a file for the exit to close.
program streams
  ! Released programs name the assignment.
  use slha, only: slha_doc, Mass_Mh0, assignment(=)
  implicit none
  type(slha_doc) :: point, copy

  call point%read('-')
  copy = point
  call copy%set('MASS:25', '125')
  print '(a)', '# before'
  call copy%write('-')
  print '(a)', '# after'
  open (11, file='result')
  write (11, '(f5.1)') point%get(Mass_Mh0)
end program
