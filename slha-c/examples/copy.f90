! The paper's first program: reads an SLHA file, and writes it again under a program's name.
program copy
  use slha
  implicit none
  type(slha_doc) :: point
  character(len=4096) :: input, output

  if (command_argument_count() /= 2) error stop 'usage: copy IN OUT'
  call get_command_argument(1, input)
  call get_command_argument(2, output)

  call point%read(input)
  call point%set_spectrum_program('My Test Program', '1.0')
  call point%write(output)
end program
