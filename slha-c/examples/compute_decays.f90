! The paper's second program: computes the Z boson's decays to fermions at tree level, and adds
! them to a spectrum.
program compute_decays
  use, intrinsic :: iso_fortran_env, only: real64
  use slha
  implicit none
  real(real64), parameter :: pi = acos(-1d0)
  ! By generation and type, as in the paper.
  integer, parameter :: codes(3, 4) = reshape([PDG_nu_e, PDG_nu_mu, PDG_nu_tau, &
    PDG_electron, PDG_muon, PDG_tau, PDG_up, PDG_charm, PDG_top, &
    PDG_down, PDG_strange, PDG_bottom], [3, 4])
  real(real64), parameter :: colours(4) = [1, 1, 3, 3], isospin(4) = [1, -1, 1, -1]/2d0, &
    charge(4) = [0, -3, 2, -1]/3d0

  type(slha_doc) :: point
  character(len=4096) :: input, output
  character(len=9) :: name
  real(real64) :: fermi, mz, sin2_cos2, sin2_theta, masses(3, 4), widths(3, 4), total
  integer :: g, t

  if (command_argument_count() /= 2) error stop 'usage: compute_decays IN OUT'
  call get_command_argument(1, input)
  call get_command_argument(2, output)
  call point%read(input)

  fermi = point%get(SMInputs_GF)
  mz = point%get(SMInputs_MZ)
  sin2_cos2 = pi/(point%get(SMInputs_invAlfaMZ)*sqrt(2d0)*fermi*mz**2)
  if (.not. (sin2_cos2 > 0 .and. sin2_cos2 <= 0.25d0)) error stop 'no weak mixing angle fits SMINPUTS'
  sin2_theta = 0.5d0 - sqrt(0.25d0 - sin2_cos2)
  ! The first two generations and the neutrinos are taken as massless.
  masses = 0
  masses(3, 2:4) = point%get(SMInputs_Mf)

  do t = 1, 4
    widths(:, t) = width(masses(:, t), t)
  end do
  total = sum(widths)
  call point%new_decay(PDG_Z, total)
  print '(a, f0.4, a)', 'Z width: ', total, ' GeV'
  do t = 1, 4
    do g = 1, 3
      if (widths(g, t) <= 0) cycle
      call point%add_decay(PDG_Z, widths(g, t)/total, [codes(g, t), -codes(g, t)])
      call pdg_name(codes(g, t), name)
      print '(2x, a, f7.4)', name, widths(g, t)/total
    end do
  end do

  call point%set_decay_program('My Test Program', '2.0')
  call point%write(output)

contains

  ! Gamma(Z -> f fbar) in GeV; 0 if the fermion is too heavy.
  elemental real(real64) function width(mass, t)
    real(real64), intent(in) :: mass
    integer, intent(in) :: t
    real(real64) :: beta2, vector

    beta2 = max(0d0, 1 - (2*mass/mz)**2)
    vector = isospin(t) - 2*charge(t)*sin2_theta
    width = colours(t)*fermi*mz**3/(6*sqrt(2d0)*pi)*sqrt(beta2)* &
            (vector**2*(3 - beta2)/2 + isospin(t)**2*beta2)
  end function
end program
