! Generated from schema.toml by `SLHA_BLESS=1 cargo test --test accord`. Do not edit.

module slha_names
  implicit none
  private

  ! A member, or one element of it. It has no offset, so it stays right when the schema grows.
  type, public :: slha_member
    private
    character(len=63) :: name = ''
    integer :: count = 0
    integer :: indices(4) = 0
  end type

  public :: take_apart

  ! For the loops in the constants.
  integer :: i1, i2, i3

  integer, parameter, public :: PDG_down = 1
  integer, parameter, public :: PDG_up = 2
  integer, parameter, public :: PDG_strange = 3
  integer, parameter, public :: PDG_charm = 4
  integer, parameter, public :: PDG_bottom = 5
  integer, parameter, public :: PDG_top = 6
  integer, parameter, public :: PDG_electron = 11
  integer, parameter, public :: PDG_nu_e = 12
  integer, parameter, public :: PDG_muon = 13
  integer, parameter, public :: PDG_nu_mu = 14
  integer, parameter, public :: PDG_tau = 15
  integer, parameter, public :: PDG_nu_tau = 16
  integer, parameter, public :: PDG_gluon = 21
  integer, parameter, public :: PDG_photon = 22
  integer, parameter, public :: PDG_Z = 23
  integer, parameter, public :: PDG_W = 24
  integer, parameter, public :: PDG_graviton = 39
  integer, parameter, public :: PDG_h0 = 25
  integer, parameter, public :: PDG_HH = 35
  integer, parameter, public :: PDG_A0 = 36
  integer, parameter, public :: PDG_Hp = 37
  integer, parameter, public :: PDG_H3 = 45
  integer, parameter, public :: PDG_A2 = 46
  integer, parameter, public :: PDG_selectron1 = 1000011
  integer, parameter, public :: PDG_smuon1 = 1000013
  integer, parameter, public :: PDG_stau1 = 1000015
  integer, parameter, public :: PDG_selectron2 = 2000011
  integer, parameter, public :: PDG_smuon2 = 2000013
  integer, parameter, public :: PDG_stau2 = 2000015
  integer, parameter, public :: PDG_snu_e1 = 1000012
  integer, parameter, public :: PDG_snu_mu1 = 1000014
  integer, parameter, public :: PDG_snu_tau1 = 1000016
  integer, parameter, public :: PDG_snu_e2 = 2000012
  integer, parameter, public :: PDG_snu_mu2 = 2000014
  integer, parameter, public :: PDG_snu_tau2 = 2000016
  integer, parameter, public :: PDG_snu_A1 = 1000017
  integer, parameter, public :: PDG_snu_A2 = 1000018
  integer, parameter, public :: PDG_snu_A3 = 1000019
  integer, parameter, public :: PDG_neutralino1 = 1000022
  integer, parameter, public :: PDG_neutralino2 = 1000023
  integer, parameter, public :: PDG_neutralino3 = 1000025
  integer, parameter, public :: PDG_neutralino4 = 1000035
  integer, parameter, public :: PDG_neutralino5 = 1000045
  integer, parameter, public :: PDG_gravitino = 1000039
  integer, parameter, public :: PDG_chargino1 = 1000024
  integer, parameter, public :: PDG_chargino2 = 1000037
  integer, parameter, public :: PDG_gluino = 1000021
  integer, parameter, public :: PDG_sdown1 = 1000001
  integer, parameter, public :: PDG_sup1 = 1000002
  integer, parameter, public :: PDG_sstrange1 = 1000003
  integer, parameter, public :: PDG_scharm1 = 1000004
  integer, parameter, public :: PDG_sdown2 = 2000001
  integer, parameter, public :: PDG_sup2 = 2000002
  integer, parameter, public :: PDG_sstrange2 = 2000003
  integer, parameter, public :: PDG_scharm2 = 2000004
  integer, parameter, public :: PDG_sbottom1 = 1000005
  integer, parameter, public :: PDG_stop1 = 1000006
  integer, parameter, public :: PDG_sbottom2 = 2000005
  integer, parameter, public :: PDG_stop2 = 2000006
  integer, parameter, public :: PDG_pi0 = 111
  integer, parameter, public :: PDG_pip = 211
  integer, parameter, public :: PDG_Kp = 321

  ! ---- BLOCK SPINFO: Spectrum program ----
  ! program name
  type(slha_member), parameter, public :: SPInfo_Name = &
    slha_member('SPInfo_Name', 0, [0, 0, 0, 0])
  ! program version
  type(slha_member), parameter, public :: SPInfo_Version = &
    slha_member('SPInfo_Version', 0, [0, 0, 0, 0])
  ! warning from the program
  type(slha_member), parameter, public :: SPInfo_Warnings = &
    slha_member('SPInfo_Warnings', 0, [0, 0, 0, 0])
  ! error from the program: the point is invalid
  type(slha_member), parameter, public :: SPInfo_Errors = &
    slha_member('SPInfo_Errors', 0, [0, 0, 0, 0])

  ! ---- BLOCK DCINFO: Decay program ----
  ! program name
  type(slha_member), parameter, public :: DCInfo_Name = &
    slha_member('DCInfo_Name', 0, [0, 0, 0, 0])
  ! program version
  type(slha_member), parameter, public :: DCInfo_Version = &
    slha_member('DCInfo_Version', 0, [0, 0, 0, 0])
  ! warning from the program
  type(slha_member), parameter, public :: DCInfo_Warnings = &
    slha_member('DCInfo_Warnings', 0, [0, 0, 0, 0])
  ! error from the program: the point is invalid
  type(slha_member), parameter, public :: DCInfo_Errors = &
    slha_member('DCInfo_Errors', 0, [0, 0, 0, 0])

  ! ---- BLOCK FCINFO: Flavour program ----
  ! program name
  type(slha_member), parameter, public :: FCInfo_Name = &
    slha_member('FCInfo_Name', 0, [0, 0, 0, 0])
  ! program version
  type(slha_member), parameter, public :: FCInfo_Version = &
    slha_member('FCInfo_Version', 0, [0, 0, 0, 0])
  ! warning from the program
  type(slha_member), parameter, public :: FCInfo_Warnings = &
    slha_member('FCInfo_Warnings', 0, [0, 0, 0, 0])
  ! error from the program: the point is invalid
  type(slha_member), parameter, public :: FCInfo_Errors = &
    slha_member('FCInfo_Errors', 0, [0, 0, 0, 0])

  ! ---- BLOCK MODSEL: Model selection ----
  ! SUSY breaking; 0 general MSSM, 1 mSUGRA, 2 minimal GMSB, 3 minimal AMSB
  type(slha_member), parameter, public :: ModSel_Model = &
    slha_member('ModSel_Model', 0, [0, 0, 0, 0])
  ! particle content; 0 MSSM, 1 NMSSM
  type(slha_member), parameter, public :: ModSel_Content = &
    slha_member('ModSel_Content', 0, [0, 0, 0, 0])
  ! number of output scales
  type(slha_member), parameter, public :: ModSel_GridPts = &
    slha_member('ModSel_GridPts', 0, [0, 0, 0, 0])
  ! highest output scale, in GeV
  type(slha_member), parameter, public :: ModSel_Qmax = &
    slha_member('ModSel_Qmax', 0, [0, 0, 0, 0])
  ! particle at whose mass running blocks are wanted
  type(slha_member), parameter, public :: ModSel_PDG(1:5) = reshape([ &
    (slha_member('ModSel_PDG', 1, [i1, 0, 0, 0]), i1 = 1, 5)], [5])
  ! R-parity; 0 conserved, 1 violated
  type(slha_member), parameter, public :: ModSel_RPV = &
    slha_member('ModSel_RPV', 0, [0, 0, 0, 0])
  ! CP violation; 0 none, 1 CKM phase only, 2 general phases
  type(slha_member), parameter, public :: ModSel_CPV = &
    slha_member('ModSel_CPV', 0, [0, 0, 0, 0])
  ! flavour violation; 0 none, 1 quarks, 2 leptons, 3 quarks and leptons
  type(slha_member), parameter, public :: ModSel_FV = &
    slha_member('ModSel_FV', 0, [0, 0, 0, 0])

  ! ---- BLOCK SMINPUTS: Standard Model inputs ----
  ! 1/alpha_em(mZ), MSbar
  type(slha_member), parameter, public :: SMInputs_AlfaMZ = &
    slha_member('SMInputs_AlfaMZ', 0, [0, 0, 0, 0])
  ! Fermi constant, in GeV^-2
  type(slha_member), parameter, public :: SMInputs_GF = &
    slha_member('SMInputs_GF', 0, [0, 0, 0, 0])
  ! alpha_s(mZ), MSbar
  type(slha_member), parameter, public :: SMInputs_AlfasMZ = &
    slha_member('SMInputs_AlfasMZ', 0, [0, 0, 0, 0])
  ! Z pole mass, in GeV
  type(slha_member), parameter, public :: SMInputs_MZ = &
    slha_member('SMInputs_MZ', 0, [0, 0, 0, 0])
  ! pole mass of neutrino 1, in GeV
  type(slha_member), parameter, public :: SMInputs_Mnu1 = &
    slha_member('SMInputs_Mnu1', 0, [0, 0, 0, 0])
  ! electron pole mass, in GeV
  type(slha_member), parameter, public :: SMInputs_Me = &
    slha_member('SMInputs_Me', 0, [0, 0, 0, 0])
  ! mu(2 GeV), MSbar, in GeV
  type(slha_member), parameter, public :: SMInputs_Mu = &
    slha_member('SMInputs_Mu', 0, [0, 0, 0, 0])
  ! md(2 GeV), MSbar, in GeV
  type(slha_member), parameter, public :: SMInputs_Md = &
    slha_member('SMInputs_Md', 0, [0, 0, 0, 0])
  ! pole mass of neutrino 2, in GeV
  type(slha_member), parameter, public :: SMInputs_Mnu2 = &
    slha_member('SMInputs_Mnu2', 0, [0, 0, 0, 0])
  ! muon pole mass, in GeV
  type(slha_member), parameter, public :: SMInputs_Mmu = &
    slha_member('SMInputs_Mmu', 0, [0, 0, 0, 0])
  ! mc(mc), MSbar, in GeV
  type(slha_member), parameter, public :: SMInputs_Mc = &
    slha_member('SMInputs_Mc', 0, [0, 0, 0, 0])
  ! ms(2 GeV), MSbar, in GeV
  type(slha_member), parameter, public :: SMInputs_Ms = &
    slha_member('SMInputs_Ms', 0, [0, 0, 0, 0])
  ! pole mass of neutrino 3, in GeV
  type(slha_member), parameter, public :: SMInputs_Mnu3 = &
    slha_member('SMInputs_Mnu3', 0, [0, 0, 0, 0])
  ! third-generation fermion mass, in GeV
  type(slha_member), parameter, public :: SMInputs_Mf(2:4) = reshape([ &
    (slha_member('SMInputs_Mf', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! 1/alpha_em(mZ), MSbar
  type(slha_member), parameter, public :: SMInputs_invAlfaMZ = &
    slha_member('SMInputs_invAlfaMZ', 0, [0, 0, 0, 0])
  ! tau pole mass, in GeV
  type(slha_member), parameter, public :: SMInputs_Mtau = &
    slha_member('SMInputs_Mtau', 0, [0, 0, 0, 0])
  ! top pole mass, in GeV
  type(slha_member), parameter, public :: SMInputs_Mt = &
    slha_member('SMInputs_Mt', 0, [0, 0, 0, 0])
  ! mb(mb), MSbar, in GeV
  type(slha_member), parameter, public :: SMInputs_Mb = &
    slha_member('SMInputs_Mb', 0, [0, 0, 0, 0])
  ! fermion mass, by type and then generation, in GeV
  type(slha_member), parameter, public :: SMInputs_MfFlat(1:12) = reshape([ &
    (slha_member('SMInputs_MfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 12)], [12])

  ! ---- BLOCK MINPAR: Inputs of the minimal model that MODSEL selects ----
  ! scale in the block's header, in GeV
  type(slha_member), parameter, public :: MinPar_Q = &
    slha_member('MinPar_Q', 0, [0, 0, 0, 0])
  ! common scalar mass (GMSB: Lambda), in GeV
  type(slha_member), parameter, public :: MinPar_M0 = &
    slha_member('MinPar_M0', 0, [0, 0, 0, 0])
  ! common gaugino mass (GMSB: Mmess, AMSB: m3/2), in GeV
  type(slha_member), parameter, public :: MinPar_M12 = &
    slha_member('MinPar_M12', 0, [0, 0, 0, 0])
  ! tan beta at mZ
  type(slha_member), parameter, public :: MinPar_TB = &
    slha_member('MinPar_TB', 0, [0, 0, 0, 0])
  ! sign of mu
  type(slha_member), parameter, public :: MinPar_signMUE = &
    slha_member('MinPar_signMUE', 0, [0, 0, 0, 0])
  ! common trilinear coupling (GMSB: N5), in GeV
  type(slha_member), parameter, public :: MinPar_A = &
    slha_member('MinPar_A', 0, [0, 0, 0, 0])
  ! gravitino mass factor of GMSB
  type(slha_member), parameter, public :: MinPar_cgrav = &
    slha_member('MinPar_cgrav', 0, [0, 0, 0, 0])
  ! SUSY-breaking scale of GMSB, in GeV
  type(slha_member), parameter, public :: MinPar_Lambda = &
    slha_member('MinPar_Lambda', 0, [0, 0, 0, 0])
  ! messenger scale of GMSB, in GeV
  type(slha_member), parameter, public :: MinPar_Mmess = &
    slha_member('MinPar_Mmess', 0, [0, 0, 0, 0])
  ! gravitino mass of AMSB, in GeV
  type(slha_member), parameter, public :: MinPar_M32 = &
    slha_member('MinPar_M32', 0, [0, 0, 0, 0])
  ! messenger index of GMSB
  type(slha_member), parameter, public :: MinPar_N5 = &
    slha_member('MinPar_N5', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMMINPAR: Imaginary parts of MINPAR ----
  ! scale in the block's header, in GeV
  type(slha_member), parameter, public :: ImMinPar_Q = &
    slha_member('ImMinPar_Q', 0, [0, 0, 0, 0])
  ! common scalar mass (GMSB: Lambda), in GeV
  type(slha_member), parameter, public :: ImMinPar_M0 = &
    slha_member('ImMinPar_M0', 0, [0, 0, 0, 0])
  ! common gaugino mass (GMSB: Mmess, AMSB: m3/2), in GeV
  type(slha_member), parameter, public :: ImMinPar_M12 = &
    slha_member('ImMinPar_M12', 0, [0, 0, 0, 0])
  ! tan beta at mZ
  type(slha_member), parameter, public :: ImMinPar_TB = &
    slha_member('ImMinPar_TB', 0, [0, 0, 0, 0])
  ! sign of mu
  type(slha_member), parameter, public :: ImMinPar_signMUE = &
    slha_member('ImMinPar_signMUE', 0, [0, 0, 0, 0])
  ! common trilinear coupling (GMSB: N5), in GeV
  type(slha_member), parameter, public :: ImMinPar_A = &
    slha_member('ImMinPar_A', 0, [0, 0, 0, 0])
  ! gravitino mass factor of GMSB
  type(slha_member), parameter, public :: ImMinPar_cgrav = &
    slha_member('ImMinPar_cgrav', 0, [0, 0, 0, 0])
  ! SUSY-breaking scale of GMSB, in GeV
  type(slha_member), parameter, public :: ImMinPar_Lambda = &
    slha_member('ImMinPar_Lambda', 0, [0, 0, 0, 0])
  ! messenger scale of GMSB, in GeV
  type(slha_member), parameter, public :: ImMinPar_Mmess = &
    slha_member('ImMinPar_Mmess', 0, [0, 0, 0, 0])
  ! gravitino mass of AMSB, in GeV
  type(slha_member), parameter, public :: ImMinPar_M32 = &
    slha_member('ImMinPar_M32', 0, [0, 0, 0, 0])
  ! messenger index of GMSB
  type(slha_member), parameter, public :: ImMinPar_N5 = &
    slha_member('ImMinPar_N5', 0, [0, 0, 0, 0])

  ! ---- BLOCK EXTPAR: Inputs of non-minimal models, which override MINPAR ----
  ! input scale, in GeV
  type(slha_member), parameter, public :: ExtPar_Q = &
    slha_member('ExtPar_Q', 0, [0, 0, 0, 0])
  ! bino mass, in GeV
  type(slha_member), parameter, public :: ExtPar_M1 = &
    slha_member('ExtPar_M1', 0, [0, 0, 0, 0])
  ! wino mass, in GeV
  type(slha_member), parameter, public :: ExtPar_M2 = &
    slha_member('ExtPar_M2', 0, [0, 0, 0, 0])
  ! gluino mass, in GeV
  type(slha_member), parameter, public :: ExtPar_M3 = &
    slha_member('ExtPar_M3', 0, [0, 0, 0, 0])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: ExtPar_Af(2:4) = reshape([ &
    (slha_member('ExtPar_Af', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! tau trilinear coupling, in GeV
  type(slha_member), parameter, public :: ExtPar_Atau = &
    slha_member('ExtPar_Atau', 0, [0, 0, 0, 0])
  ! top trilinear coupling, in GeV
  type(slha_member), parameter, public :: ExtPar_At = &
    slha_member('ExtPar_At', 0, [0, 0, 0, 0])
  ! bottom trilinear coupling, in GeV
  type(slha_member), parameter, public :: ExtPar_Ab = &
    slha_member('ExtPar_Ab', 0, [0, 0, 0, 0])
  ! soft mass squared of H1, in GeV^2
  type(slha_member), parameter, public :: ExtPar_MHd2 = &
    slha_member('ExtPar_MHd2', 0, [0, 0, 0, 0])
  ! soft mass squared of H2, in GeV^2
  type(slha_member), parameter, public :: ExtPar_MHu2 = &
    slha_member('ExtPar_MHu2', 0, [0, 0, 0, 0])
  ! mu, in GeV
  type(slha_member), parameter, public :: ExtPar_MUE = &
    slha_member('ExtPar_MUE', 0, [0, 0, 0, 0])
  ! running mA^2, in GeV^2
  type(slha_member), parameter, public :: ExtPar_MA02 = &
    slha_member('ExtPar_MA02', 0, [0, 0, 0, 0])
  ! tan beta at the input scale
  type(slha_member), parameter, public :: ExtPar_TB = &
    slha_member('ExtPar_TB', 0, [0, 0, 0, 0])
  ! left slepton mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSL(1:3) = reshape([ &
    (slha_member('ExtPar_MSL', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right charged slepton mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSE(1:3) = reshape([ &
    (slha_member('ExtPar_MSE', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! left squark mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSQ(1:3) = reshape([ &
    (slha_member('ExtPar_MSQ', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right up-type squark mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSU(1:3) = reshape([ &
    (slha_member('ExtPar_MSU', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right down-type squark mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSD(1:3) = reshape([ &
    (slha_member('ExtPar_MSD', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSS(1:3, 1:5) = reshape([ &
    ((slha_member('ExtPar_MSS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 5)], [3, 5])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ExtPar_MSSFlat(1:15) = reshape([ &
    (slha_member('ExtPar_MSSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 15)], [15])
  ! messenger index of GMSB
  type(slha_member), parameter, public :: ExtPar_N5(1:3) = reshape([ &
    (slha_member('ExtPar_N5', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! pole mass of A0, in GeV
  type(slha_member), parameter, public :: ExtPar_MA0 = &
    slha_member('ExtPar_MA0', 0, [0, 0, 0, 0])
  ! pole mass of H+, in GeV
  type(slha_member), parameter, public :: ExtPar_MHp = &
    slha_member('ExtPar_MHp', 0, [0, 0, 0, 0])
  ! singlet-Higgs coupling of the NMSSM
  type(slha_member), parameter, public :: ExtPar_lambda = &
    slha_member('ExtPar_lambda', 0, [0, 0, 0, 0])
  ! singlet self-coupling
  type(slha_member), parameter, public :: ExtPar_kappa = &
    slha_member('ExtPar_kappa', 0, [0, 0, 0, 0])
  ! soft trilinear of lambda, in GeV
  type(slha_member), parameter, public :: ExtPar_Alambda = &
    slha_member('ExtPar_Alambda', 0, [0, 0, 0, 0])
  ! soft trilinear of kappa, in GeV
  type(slha_member), parameter, public :: ExtPar_Akappa = &
    slha_member('ExtPar_Akappa', 0, [0, 0, 0, 0])
  ! lambda times the singlet vev, in GeV
  type(slha_member), parameter, public :: ExtPar_lambdaS = &
    slha_member('ExtPar_lambdaS', 0, [0, 0, 0, 0])
  ! superpotential tadpole, in GeV^2
  type(slha_member), parameter, public :: ExtPar_xiF = &
    slha_member('ExtPar_xiF', 0, [0, 0, 0, 0])
  ! soft tadpole, in GeV^3
  type(slha_member), parameter, public :: ExtPar_xiS = &
    slha_member('ExtPar_xiS', 0, [0, 0, 0, 0])
  ! singlet mass term, in GeV
  type(slha_member), parameter, public :: ExtPar_MUEprime = &
    slha_member('ExtPar_MUEprime', 0, [0, 0, 0, 0])
  ! soft singlet bilinear, in GeV^2
  type(slha_member), parameter, public :: ExtPar_mS2prime = &
    slha_member('ExtPar_mS2prime', 0, [0, 0, 0, 0])
  ! soft singlet mass squared, in GeV^2
  type(slha_member), parameter, public :: ExtPar_mS2 = &
    slha_member('ExtPar_mS2', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMEXTPAR: Imaginary parts of EXTPAR ----
  ! input scale, in GeV
  type(slha_member), parameter, public :: ImExtPar_Q = &
    slha_member('ImExtPar_Q', 0, [0, 0, 0, 0])
  ! bino mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_M1 = &
    slha_member('ImExtPar_M1', 0, [0, 0, 0, 0])
  ! wino mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_M2 = &
    slha_member('ImExtPar_M2', 0, [0, 0, 0, 0])
  ! gluino mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_M3 = &
    slha_member('ImExtPar_M3', 0, [0, 0, 0, 0])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImExtPar_Af(2:4) = reshape([ &
    (slha_member('ImExtPar_Af', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! tau trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImExtPar_Atau = &
    slha_member('ImExtPar_Atau', 0, [0, 0, 0, 0])
  ! top trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImExtPar_At = &
    slha_member('ImExtPar_At', 0, [0, 0, 0, 0])
  ! bottom trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImExtPar_Ab = &
    slha_member('ImExtPar_Ab', 0, [0, 0, 0, 0])
  ! soft mass squared of H1, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_MHd2 = &
    slha_member('ImExtPar_MHd2', 0, [0, 0, 0, 0])
  ! soft mass squared of H2, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_MHu2 = &
    slha_member('ImExtPar_MHu2', 0, [0, 0, 0, 0])
  ! mu, in GeV
  type(slha_member), parameter, public :: ImExtPar_MUE = &
    slha_member('ImExtPar_MUE', 0, [0, 0, 0, 0])
  ! running mA^2, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_MA02 = &
    slha_member('ImExtPar_MA02', 0, [0, 0, 0, 0])
  ! tan beta at the input scale
  type(slha_member), parameter, public :: ImExtPar_TB = &
    slha_member('ImExtPar_TB', 0, [0, 0, 0, 0])
  ! left slepton mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSL(1:3) = reshape([ &
    (slha_member('ImExtPar_MSL', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right charged slepton mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSE(1:3) = reshape([ &
    (slha_member('ImExtPar_MSE', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! left squark mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSQ(1:3) = reshape([ &
    (slha_member('ImExtPar_MSQ', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right up-type squark mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSU(1:3) = reshape([ &
    (slha_member('ImExtPar_MSU', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right down-type squark mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSD(1:3) = reshape([ &
    (slha_member('ImExtPar_MSD', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSS(1:3, 1:5) = reshape([ &
    ((slha_member('ImExtPar_MSS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 5)], [3, 5])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ImExtPar_MSSFlat(1:15) = reshape([ &
    (slha_member('ImExtPar_MSSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 15)], [15])
  ! messenger index of GMSB
  type(slha_member), parameter, public :: ImExtPar_N5(1:3) = reshape([ &
    (slha_member('ImExtPar_N5', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! pole mass of A0, in GeV
  type(slha_member), parameter, public :: ImExtPar_MA0 = &
    slha_member('ImExtPar_MA0', 0, [0, 0, 0, 0])
  ! pole mass of H+, in GeV
  type(slha_member), parameter, public :: ImExtPar_MHp = &
    slha_member('ImExtPar_MHp', 0, [0, 0, 0, 0])
  ! singlet-Higgs coupling of the NMSSM
  type(slha_member), parameter, public :: ImExtPar_lambda = &
    slha_member('ImExtPar_lambda', 0, [0, 0, 0, 0])
  ! singlet self-coupling
  type(slha_member), parameter, public :: ImExtPar_kappa = &
    slha_member('ImExtPar_kappa', 0, [0, 0, 0, 0])
  ! soft trilinear of lambda, in GeV
  type(slha_member), parameter, public :: ImExtPar_Alambda = &
    slha_member('ImExtPar_Alambda', 0, [0, 0, 0, 0])
  ! soft trilinear of kappa, in GeV
  type(slha_member), parameter, public :: ImExtPar_Akappa = &
    slha_member('ImExtPar_Akappa', 0, [0, 0, 0, 0])
  ! lambda times the singlet vev, in GeV
  type(slha_member), parameter, public :: ImExtPar_lambdaS = &
    slha_member('ImExtPar_lambdaS', 0, [0, 0, 0, 0])
  ! superpotential tadpole, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_xiF = &
    slha_member('ImExtPar_xiF', 0, [0, 0, 0, 0])
  ! soft tadpole, in GeV^3
  type(slha_member), parameter, public :: ImExtPar_xiS = &
    slha_member('ImExtPar_xiS', 0, [0, 0, 0, 0])
  ! singlet mass term, in GeV
  type(slha_member), parameter, public :: ImExtPar_MUEprime = &
    slha_member('ImExtPar_MUEprime', 0, [0, 0, 0, 0])
  ! soft singlet bilinear, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_mS2prime = &
    slha_member('ImExtPar_mS2prime', 0, [0, 0, 0, 0])
  ! soft singlet mass squared, in GeV^2
  type(slha_member), parameter, public :: ImExtPar_mS2 = &
    slha_member('ImExtPar_mS2', 0, [0, 0, 0, 0])

  ! ---- BLOCK QEXTPAR: Separate input scales for single entries of EXTPAR ----
  ! input scale of M1, in GeV
  type(slha_member), parameter, public :: QExtPar_QM1 = &
    slha_member('QExtPar_QM1', 0, [0, 0, 0, 0])
  ! input scale of M2, in GeV
  type(slha_member), parameter, public :: QExtPar_QM2 = &
    slha_member('QExtPar_QM2', 0, [0, 0, 0, 0])
  ! input scale of M3, in GeV
  type(slha_member), parameter, public :: QExtPar_QM3 = &
    slha_member('QExtPar_QM3', 0, [0, 0, 0, 0])
  ! input scale of Atau, in GeV
  type(slha_member), parameter, public :: QExtPar_QAtau = &
    slha_member('QExtPar_QAtau', 0, [0, 0, 0, 0])
  ! input scale of At, in GeV
  type(slha_member), parameter, public :: QExtPar_QAt = &
    slha_member('QExtPar_QAt', 0, [0, 0, 0, 0])
  ! input scale of Ab, in GeV
  type(slha_member), parameter, public :: QExtPar_QAb = &
    slha_member('QExtPar_QAb', 0, [0, 0, 0, 0])
  ! input scale of Af, in GeV
  type(slha_member), parameter, public :: QExtPar_QAf(2:4) = reshape([ &
    (slha_member('QExtPar_QAf', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! input scale of MHd2, in GeV
  type(slha_member), parameter, public :: QExtPar_QMHd2 = &
    slha_member('QExtPar_QMHd2', 0, [0, 0, 0, 0])
  ! input scale of MHu2, in GeV
  type(slha_member), parameter, public :: QExtPar_QMHu2 = &
    slha_member('QExtPar_QMHu2', 0, [0, 0, 0, 0])
  ! input scale of mu, in GeV
  type(slha_member), parameter, public :: QExtPar_QMUE = &
    slha_member('QExtPar_QMUE', 0, [0, 0, 0, 0])
  ! input scale of mA^2, in GeV
  type(slha_member), parameter, public :: QExtPar_QMA02 = &
    slha_member('QExtPar_QMA02', 0, [0, 0, 0, 0])
  ! input scale of tan beta, in GeV
  type(slha_member), parameter, public :: QExtPar_QTB = &
    slha_member('QExtPar_QTB', 0, [0, 0, 0, 0])
  ! input scale of MSL, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSL = &
    slha_member('QExtPar_QMSL', 0, [0, 0, 0, 0])
  ! input scale of MSE, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSE = &
    slha_member('QExtPar_QMSE', 0, [0, 0, 0, 0])
  ! input scale of MSQ, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSQ = &
    slha_member('QExtPar_QMSQ', 0, [0, 0, 0, 0])
  ! input scale of MSU, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSU = &
    slha_member('QExtPar_QMSU', 0, [0, 0, 0, 0])
  ! input scale of MSD, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSD = &
    slha_member('QExtPar_QMSD', 0, [0, 0, 0, 0])
  ! input scale of MSS, in GeV
  type(slha_member), parameter, public :: QExtPar_QMSS(1:5) = reshape([ &
    (slha_member('QExtPar_QMSS', 1, [i1, 0, 0, 0]), i1 = 1, 5)], [5])

  ! ---- BLOCK MASS: Pole masses; a neutralino's may be negative ----
  ! fermion mass, in GeV
  type(slha_member), parameter, public :: Mass_Mf(1:4, 1:3) = reshape([ &
    ((slha_member('Mass_Mf', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 1, 3)], [4, 3])
  ! fermion mass, in GeV
  type(slha_member), parameter, public :: Mass_MfFlat(1:12) = reshape([ &
    (slha_member('Mass_MfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 12)], [12])
  ! sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV
  type(slha_member), parameter, public :: Mass_MSf(1:2, 1:4, 1:3) = reshape([ &
    (((slha_member('Mass_MSf', 3, [i1, i2, i3, 0]), i1 = 1, 2), i2 = 1, 4), i3 = 1, 3)], [2, 4, 3])
  ! sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV
  type(slha_member), parameter, public :: Mass_MSfFlat(1:24) = reshape([ &
    (slha_member('Mass_MSfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 24)], [24])
  ! Z mass, in GeV
  type(slha_member), parameter, public :: Mass_MZ = &
    slha_member('Mass_MZ', 0, [0, 0, 0, 0])
  ! W mass, in GeV
  type(slha_member), parameter, public :: Mass_MW = &
    slha_member('Mass_MW', 0, [0, 0, 0, 0])
  ! light CP-even Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_Mh0 = &
    slha_member('Mass_Mh0', 0, [0, 0, 0, 0])
  ! heavy CP-even Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MHH = &
    slha_member('Mass_MHH', 0, [0, 0, 0, 0])
  ! CP-odd Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MA0 = &
    slha_member('Mass_MA0', 0, [0, 0, 0, 0])
  ! charged Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MHp = &
    slha_member('Mass_MHp', 0, [0, 0, 0, 0])
  ! neutralino mass; the fifth is the NMSSM's (SLHA2), in GeV
  type(slha_member), parameter, public :: Mass_MNeu(1:5) = reshape([ &
    (slha_member('Mass_MNeu', 1, [i1, 0, 0, 0]), i1 = 1, 5)], [5])
  ! chargino mass, in GeV
  type(slha_member), parameter, public :: Mass_MCha(1:2) = reshape([ &
    (slha_member('Mass_MCha', 1, [i1, 0, 0, 0]), i1 = 1, 2)], [2])
  ! gluino mass, in GeV
  type(slha_member), parameter, public :: Mass_MGl = &
    slha_member('Mass_MGl', 0, [0, 0, 0, 0])
  ! gravitino mass, in GeV
  type(slha_member), parameter, public :: Mass_MGrav = &
    slha_member('Mass_MGrav', 0, [0, 0, 0, 0])
  ! third CP-even Higgs mass of the NMSSM, in GeV
  type(slha_member), parameter, public :: Mass_MH3 = &
    slha_member('Mass_MH3', 0, [0, 0, 0, 0])
  ! second CP-odd Higgs mass of the NMSSM, in GeV
  type(slha_member), parameter, public :: Mass_MA2 = &
    slha_member('Mass_MA2', 0, [0, 0, 0, 0])
  ! pseudoscalar sneutrino mass, in GeV
  type(slha_member), parameter, public :: Mass_MSnuA(1:3) = reshape([ &
    (slha_member('Mass_MSnuA', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! the MSSM's four neutralino masses, in GeV
  type(slha_member), parameter, public :: Mass_MNeuMSSM(1:4) = reshape([ &
    (slha_member('Mass_MNeuMSSM', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])
  ! light CP-even Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MH1 = &
    slha_member('Mass_MH1', 0, [0, 0, 0, 0])
  ! heavy CP-even Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MH2 = &
    slha_member('Mass_MH2', 0, [0, 0, 0, 0])
  ! CP-odd Higgs mass, in GeV
  type(slha_member), parameter, public :: Mass_MA1 = &
    slha_member('Mass_MA1', 0, [0, 0, 0, 0])

  ! ---- BLOCK NMIX: Neutralino mixing ----
  ! columns: bino, wino, higgsino 1, higgsino 2
  type(slha_member), parameter, public :: NMix_ZNeu(1:4, 1:4) = reshape([ &
    ((slha_member('NMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 1, 4)], [4, 4])
  ! columns: bino, wino, higgsino 1, higgsino 2
  type(slha_member), parameter, public :: NMix_ZNeuFlat(1:16) = reshape([ &
    (slha_member('NMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 16)], [16])

  ! ---- BLOCK IMNMIX: Imaginary parts of NMIX ----
  ! columns: bino, wino, higgsino 1, higgsino 2
  type(slha_member), parameter, public :: ImNMix_ZNeu(1:4, 1:4) = reshape([ &
    ((slha_member('ImNMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 1, 4)], [4, 4])
  ! columns: bino, wino, higgsino 1, higgsino 2
  type(slha_member), parameter, public :: ImNMix_ZNeuFlat(1:16) = reshape([ &
    (slha_member('ImNMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 16)], [16])

  ! ---- BLOCK UMIX: Chargino mixing U (negative states) ----
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: UMix_UCha(1:2, 1:2) = reshape([ &
    ((slha_member('UMix_UCha', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: UMix_UChaFlat(1:4) = reshape([ &
    (slha_member('UMix_UChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK VMIX: Chargino mixing V (positive states) ----
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: VMix_VCha(1:2, 1:2) = reshape([ &
    ((slha_member('VMix_VCha', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: VMix_VChaFlat(1:4) = reshape([ &
    (slha_member('VMix_VChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK IMUMIX: Imaginary parts of UMIX ----
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: ImUMix_UCha(1:2, 1:2) = reshape([ &
    ((slha_member('ImUMix_UCha', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: ImUMix_UChaFlat(1:4) = reshape([ &
    (slha_member('ImUMix_UChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK IMVMIX: Imaginary parts of VMIX ----
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: ImVMix_VCha(1:2, 1:2) = reshape([ &
    ((slha_member('ImVMix_VCha', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: wino, higgsino
  type(slha_member), parameter, public :: ImVMix_VChaFlat(1:4) = reshape([ &
    (slha_member('ImVMix_VChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK STAUMIX: Stau mixing ----
  ! columns: left, right
  type(slha_member), parameter, public :: StauMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('StauMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: StauMix_USfFlat(1:4) = reshape([ &
    (slha_member('StauMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK STOPMIX: Stop mixing ----
  ! columns: left, right
  type(slha_member), parameter, public :: StopMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('StopMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: StopMix_USfFlat(1:4) = reshape([ &
    (slha_member('StopMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK SBOTMIX: Sbottom mixing ----
  ! columns: left, right
  type(slha_member), parameter, public :: SbotMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('SbotMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: SbotMix_USfFlat(1:4) = reshape([ &
    (slha_member('SbotMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK IMSTAUMIX: Imaginary parts of STAUMIX ----
  ! columns: left, right
  type(slha_member), parameter, public :: ImStauMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('ImStauMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: ImStauMix_USfFlat(1:4) = reshape([ &
    (slha_member('ImStauMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK IMSTOPMIX: Imaginary parts of STOPMIX ----
  ! columns: left, right
  type(slha_member), parameter, public :: ImStopMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('ImStopMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: ImStopMix_USfFlat(1:4) = reshape([ &
    (slha_member('ImStopMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK IMSBOTMIX: Imaginary parts of SBOTMIX ----
  ! columns: left, right
  type(slha_member), parameter, public :: ImSbotMix_USf(1:2, 1:2) = reshape([ &
    ((slha_member('ImSbotMix_USf', 2, [i1, i2, 0, 0]), i1 = 1, 2), i2 = 1, 2)], [2, 2])
  ! columns: left, right
  type(slha_member), parameter, public :: ImSbotMix_USfFlat(1:4) = reshape([ &
    (slha_member('ImSbotMix_USfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 4)], [4])

  ! ---- BLOCK ALPHA: Higgs mixing ----
  ! CP-even Higgs mixing angle, in rad
  type(slha_member), parameter, public :: Alpha_Alpha = &
    slha_member('Alpha_Alpha', 0, [0, 0, 0, 0])

  ! ---- BLOCK HMIX: Higgs parameters ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: HMix_Q = &
    slha_member('HMix_Q', 0, [0, 0, 0, 0])
  ! mu, in GeV
  type(slha_member), parameter, public :: HMix_MUE = &
    slha_member('HMix_MUE', 0, [0, 0, 0, 0])
  ! tan beta
  type(slha_member), parameter, public :: HMix_TB = &
    slha_member('HMix_TB', 0, [0, 0, 0, 0])
  ! Higgs vev, about 246, in GeV
  type(slha_member), parameter, public :: HMix_VEV = &
    slha_member('HMix_VEV', 0, [0, 0, 0, 0])
  ! running mA^2, in GeV^2
  type(slha_member), parameter, public :: HMix_MA02 = &
    slha_member('HMix_MA02', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMHMIX: Imaginary parts of HMIX ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImHMix_Q = &
    slha_member('ImHMix_Q', 0, [0, 0, 0, 0])
  ! mu, in GeV
  type(slha_member), parameter, public :: ImHMix_MUE = &
    slha_member('ImHMix_MUE', 0, [0, 0, 0, 0])
  ! tan beta
  type(slha_member), parameter, public :: ImHMix_TB = &
    slha_member('ImHMix_TB', 0, [0, 0, 0, 0])
  ! Higgs vev, about 246, in GeV
  type(slha_member), parameter, public :: ImHMix_VEV = &
    slha_member('ImHMix_VEV', 0, [0, 0, 0, 0])
  ! running mA^2, in GeV^2
  type(slha_member), parameter, public :: ImHMix_MA02 = &
    slha_member('ImHMix_MA02', 0, [0, 0, 0, 0])

  ! ---- BLOCK GAUGE: Gauge couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Gauge_Q = &
    slha_member('Gauge_Q', 0, [0, 0, 0, 0])
  ! hypercharge coupling g', not GUT-normalised
  type(slha_member), parameter, public :: Gauge_g1 = &
    slha_member('Gauge_g1', 0, [0, 0, 0, 0])
  ! SU(2) coupling
  type(slha_member), parameter, public :: Gauge_g2 = &
    slha_member('Gauge_g2', 0, [0, 0, 0, 0])
  ! SU(3) coupling
  type(slha_member), parameter, public :: Gauge_g3 = &
    slha_member('Gauge_g3', 0, [0, 0, 0, 0])

  ! ---- BLOCK MSOFT: Soft SUSY-breaking masses ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSoft_Q = &
    slha_member('MSoft_Q', 0, [0, 0, 0, 0])
  ! bino mass, in GeV
  type(slha_member), parameter, public :: MSoft_M1 = &
    slha_member('MSoft_M1', 0, [0, 0, 0, 0])
  ! wino mass, in GeV
  type(slha_member), parameter, public :: MSoft_M2 = &
    slha_member('MSoft_M2', 0, [0, 0, 0, 0])
  ! gluino mass, in GeV
  type(slha_member), parameter, public :: MSoft_M3 = &
    slha_member('MSoft_M3', 0, [0, 0, 0, 0])
  ! soft mass squared of H1, in GeV^2
  type(slha_member), parameter, public :: MSoft_MHd2 = &
    slha_member('MSoft_MHd2', 0, [0, 0, 0, 0])
  ! soft mass squared of H2, in GeV^2
  type(slha_member), parameter, public :: MSoft_MHu2 = &
    slha_member('MSoft_MHu2', 0, [0, 0, 0, 0])
  ! left slepton mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSL(1:3) = reshape([ &
    (slha_member('MSoft_MSL', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right charged slepton mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSE(1:3) = reshape([ &
    (slha_member('MSoft_MSE', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! left squark mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSQ(1:3) = reshape([ &
    (slha_member('MSoft_MSQ', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right up-type squark mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSU(1:3) = reshape([ &
    (slha_member('MSoft_MSU', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right down-type squark mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSD(1:3) = reshape([ &
    (slha_member('MSoft_MSD', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSS(1:3, 1:5) = reshape([ &
    ((slha_member('MSoft_MSS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 5)], [3, 5])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: MSoft_MSSFlat(1:15) = reshape([ &
    (slha_member('MSoft_MSSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 15)], [15])

  ! ---- BLOCK IMMSOFT: Imaginary parts of MSOFT ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSoft_Q = &
    slha_member('ImMSoft_Q', 0, [0, 0, 0, 0])
  ! bino mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_M1 = &
    slha_member('ImMSoft_M1', 0, [0, 0, 0, 0])
  ! wino mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_M2 = &
    slha_member('ImMSoft_M2', 0, [0, 0, 0, 0])
  ! gluino mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_M3 = &
    slha_member('ImMSoft_M3', 0, [0, 0, 0, 0])
  ! soft mass squared of H1, in GeV^2
  type(slha_member), parameter, public :: ImMSoft_MHd2 = &
    slha_member('ImMSoft_MHd2', 0, [0, 0, 0, 0])
  ! soft mass squared of H2, in GeV^2
  type(slha_member), parameter, public :: ImMSoft_MHu2 = &
    slha_member('ImMSoft_MHu2', 0, [0, 0, 0, 0])
  ! left slepton mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSL(1:3) = reshape([ &
    (slha_member('ImMSoft_MSL', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right charged slepton mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSE(1:3) = reshape([ &
    (slha_member('ImMSoft_MSE', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! left squark mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSQ(1:3) = reshape([ &
    (slha_member('ImMSoft_MSQ', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right up-type squark mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSU(1:3) = reshape([ &
    (slha_member('ImMSoft_MSU', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! right down-type squark mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSD(1:3) = reshape([ &
    (slha_member('ImMSoft_MSD', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSS(1:3, 1:5) = reshape([ &
    ((slha_member('ImMSoft_MSS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 5)], [3, 5])
  ! sfermion soft mass, in GeV
  type(slha_member), parameter, public :: ImMSoft_MSSFlat(1:15) = reshape([ &
    (slha_member('ImMSoft_MSSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 15)], [15])

  ! ---- BLOCK AE: Slepton trilinear couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Ae_Q = &
    slha_member('Ae_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Ae_Af(1:3, 1:3) = reshape([ &
    ((slha_member('Ae_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Ae_AfFlat(1:9) = reshape([ &
    (slha_member('Ae_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: Ae_Atau = &
    slha_member('Ae_Atau', 0, [0, 0, 0, 0])

  ! ---- BLOCK AU: Up-type trilinear couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Au_Q = &
    slha_member('Au_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Au_Af(1:3, 1:3) = reshape([ &
    ((slha_member('Au_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Au_AfFlat(1:9) = reshape([ &
    (slha_member('Au_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: Au_At = &
    slha_member('Au_At', 0, [0, 0, 0, 0])

  ! ---- BLOCK AD: Down-type trilinear couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Ad_Q = &
    slha_member('Ad_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Ad_Af(1:3, 1:3) = reshape([ &
    ((slha_member('Ad_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: Ad_AfFlat(1:9) = reshape([ &
    (slha_member('Ad_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: Ad_Ab = &
    slha_member('Ad_Ab', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMAE: Imaginary parts of AE ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImAe_Q = &
    slha_member('ImAe_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAe_Af(1:3, 1:3) = reshape([ &
    ((slha_member('ImAe_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAe_AfFlat(1:9) = reshape([ &
    (slha_member('ImAe_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImAe_Atau = &
    slha_member('ImAe_Atau', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMAU: Imaginary parts of AU ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImAu_Q = &
    slha_member('ImAu_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAu_Af(1:3, 1:3) = reshape([ &
    ((slha_member('ImAu_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAu_AfFlat(1:9) = reshape([ &
    (slha_member('ImAu_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImAu_At = &
    slha_member('ImAu_At', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMAD: Imaginary parts of AD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImAd_Q = &
    slha_member('ImAd_Q', 0, [0, 0, 0, 0])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAd_Af(1:3, 1:3) = reshape([ &
    ((slha_member('ImAd_Af', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear coupling, A = T/Y; absent means zero, in GeV
  type(slha_member), parameter, public :: ImAd_AfFlat(1:9) = reshape([ &
    (slha_member('ImAd_AfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: ImAd_Ab = &
    slha_member('ImAd_Ab', 0, [0, 0, 0, 0])

  ! ---- BLOCK YE: Lepton Yukawa couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Ye_Q = &
    slha_member('Ye_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Ye_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('Ye_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Ye_YfFlat(1:9) = reshape([ &
    (slha_member('Ye_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: Ye_Ytau = &
    slha_member('Ye_Ytau', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: Ye_Atau = &
    slha_member('Ye_Atau', 0, [0, 0, 0, 0])

  ! ---- BLOCK YU: Up-type Yukawa couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Yu_Q = &
    slha_member('Yu_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Yu_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('Yu_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Yu_YfFlat(1:9) = reshape([ &
    (slha_member('Yu_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: Yu_Yt = &
    slha_member('Yu_Yt', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: Yu_At = &
    slha_member('Yu_At', 0, [0, 0, 0, 0])

  ! ---- BLOCK YD: Down-type Yukawa couplings ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Yd_Q = &
    slha_member('Yd_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Yd_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('Yd_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: Yd_YfFlat(1:9) = reshape([ &
    (slha_member('Yd_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: Yd_Yb = &
    slha_member('Yd_Yb', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: Yd_Ab = &
    slha_member('Yd_Ab', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMYE: Imaginary parts of YE ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImYe_Q = &
    slha_member('ImYe_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYe_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('ImYe_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYe_YfFlat(1:9) = reshape([ &
    (slha_member('ImYe_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: ImYe_Ytau = &
    slha_member('ImYe_Ytau', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: ImYe_Atau = &
    slha_member('ImYe_Atau', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMYU: Imaginary parts of YU ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImYu_Q = &
    slha_member('ImYu_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYu_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('ImYu_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYu_YfFlat(1:9) = reshape([ &
    (slha_member('ImYu_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: ImYu_Yt = &
    slha_member('ImYu_Yt', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: ImYu_At = &
    slha_member('ImYu_At', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMYD: Imaginary parts of YD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImYd_Q = &
    slha_member('ImYd_Q', 0, [0, 0, 0, 0])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYd_Yf(1:3, 1:3) = reshape([ &
    ((slha_member('ImYd_Yf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! Yukawa coupling; absent means zero
  type(slha_member), parameter, public :: ImYd_YfFlat(1:9) = reshape([ &
    (slha_member('ImYd_YfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: ImYd_Yb = &
    slha_member('ImYd_Yb', 0, [0, 0, 0, 0])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: ImYd_Ab = &
    slha_member('ImYd_Ab', 0, [0, 0, 0, 0])

  ! ---- BLOCK VCKMIN: Wolfenstein parameters of the CKM matrix ----
  ! Wolfenstein lambda
  type(slha_member), parameter, public :: VCKMIn_lambda = &
    slha_member('VCKMIn_lambda', 0, [0, 0, 0, 0])
  ! Wolfenstein A
  type(slha_member), parameter, public :: VCKMIn_A = &
    slha_member('VCKMIn_A', 0, [0, 0, 0, 0])
  ! Wolfenstein rho-bar (SPheno takes it as rho)
  type(slha_member), parameter, public :: VCKMIn_rhobar = &
    slha_member('VCKMIn_rhobar', 0, [0, 0, 0, 0])
  ! Wolfenstein eta-bar (SPheno takes it as eta)
  type(slha_member), parameter, public :: VCKMIn_etabar = &
    slha_member('VCKMIn_etabar', 0, [0, 0, 0, 0])

  ! ---- BLOCK UPMNSIN: Angles and phases of the PMNS matrix ----
  ! solar angle, in rad
  type(slha_member), parameter, public :: UPMNSIn_theta12 = &
    slha_member('UPMNSIn_theta12', 0, [0, 0, 0, 0])
  ! atmospheric angle, in rad
  type(slha_member), parameter, public :: UPMNSIn_theta23 = &
    slha_member('UPMNSIn_theta23', 0, [0, 0, 0, 0])
  ! reactor angle, in rad
  type(slha_member), parameter, public :: UPMNSIn_theta13 = &
    slha_member('UPMNSIn_theta13', 0, [0, 0, 0, 0])
  ! Dirac phase, in rad
  type(slha_member), parameter, public :: UPMNSIn_delta13 = &
    slha_member('UPMNSIn_delta13', 0, [0, 0, 0, 0])
  ! first Majorana phase, in rad
  type(slha_member), parameter, public :: UPMNSIn_alpha1 = &
    slha_member('UPMNSIn_alpha1', 0, [0, 0, 0, 0])
  ! second Majorana phase, in rad
  type(slha_member), parameter, public :: UPMNSIn_alpha2 = &
    slha_member('UPMNSIn_alpha2', 0, [0, 0, 0, 0])

  ! ---- BLOCK VCKM: Quark mixing ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: VCKM_Q = &
    slha_member('VCKM_Q', 0, [0, 0, 0, 0])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: VCKM_VCKM(1:3, 1:3) = reshape([ &
    ((slha_member('VCKM_VCKM', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: VCKM_VCKMFlat(1:9) = reshape([ &
    (slha_member('VCKM_VCKMFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK UPMNS: Lepton mixing ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: UPMNS_Q = &
    slha_member('UPMNS_Q', 0, [0, 0, 0, 0])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: UPMNS_UPMNS(1:3, 1:3) = reshape([ &
    ((slha_member('UPMNS_UPMNS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: UPMNS_UPMNSFlat(1:9) = reshape([ &
    (slha_member('UPMNS_UPMNSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMVCKM: Imaginary parts of VCKM ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImVCKM_Q = &
    slha_member('ImVCKM_Q', 0, [0, 0, 0, 0])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: ImVCKM_VCKM(1:3, 1:3) = reshape([ &
    ((slha_member('ImVCKM_VCKM', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: ImVCKM_VCKMFlat(1:9) = reshape([ &
    (slha_member('ImVCKM_VCKMFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMUPMNS: Imaginary parts of UPMNS ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImUPMNS_Q = &
    slha_member('ImUPMNS_Q', 0, [0, 0, 0, 0])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: ImUPMNS_UPMNS(1:3, 1:3) = reshape([ &
    ((slha_member('ImUPMNS_UPMNS', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! mixing matrix; absent means zero
  type(slha_member), parameter, public :: ImUPMNS_UPMNSFlat(1:9) = reshape([ &
    (slha_member('ImUPMNS_UPMNSFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSL2: Left slepton soft masses, super-PMNS basis ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSL2_Q = &
    slha_member('MSL2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSL2_MSL2(1:3, 1:3) = reshape([ &
    ((slha_member('MSL2_MSL2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSL2_MSL2Flat(1:9) = reshape([ &
    (slha_member('MSL2_MSL2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSE2: Right slepton soft masses, super-PMNS basis ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSE2_Q = &
    slha_member('MSE2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSE2_MSE2(1:3, 1:3) = reshape([ &
    ((slha_member('MSE2_MSE2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSE2_MSE2Flat(1:9) = reshape([ &
    (slha_member('MSE2_MSE2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSQ2: Left squark soft masses, super-CKM basis ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSQ2_Q = &
    slha_member('MSQ2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSQ2_MSQ2(1:3, 1:3) = reshape([ &
    ((slha_member('MSQ2_MSQ2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSQ2_MSQ2Flat(1:9) = reshape([ &
    (slha_member('MSQ2_MSQ2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSU2: Right up-type squark soft masses, super-CKM basis ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSU2_Q = &
    slha_member('MSU2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSU2_MSU2(1:3, 1:3) = reshape([ &
    ((slha_member('MSU2_MSU2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSU2_MSU2Flat(1:9) = reshape([ &
    (slha_member('MSU2_MSU2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSD2: Right down-type squark soft masses, super-CKM basis ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSD2_Q = &
    slha_member('MSD2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSD2_MSD2(1:3, 1:3) = reshape([ &
    ((slha_member('MSD2_MSD2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: MSD2_MSD2Flat(1:9) = reshape([ &
    (slha_member('MSD2_MSD2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSL2IN: Left slepton soft masses, super-PMNS basis: input ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSL2In_MSL2(1:3, 1:3) = reshape([ &
    ((slha_member('MSL2In_MSL2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSL2In_MSL2Flat(1:9) = reshape([ &
    (slha_member('MSL2In_MSL2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSE2IN: Right slepton soft masses, super-PMNS basis: input ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSE2In_MSE2(1:3, 1:3) = reshape([ &
    ((slha_member('MSE2In_MSE2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSE2In_MSE2Flat(1:9) = reshape([ &
    (slha_member('MSE2In_MSE2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSQ2IN: Left squark soft masses, super-CKM basis: input ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSQ2In_MSQ2(1:3, 1:3) = reshape([ &
    ((slha_member('MSQ2In_MSQ2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSQ2In_MSQ2Flat(1:9) = reshape([ &
    (slha_member('MSQ2In_MSQ2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSU2IN: Right up-type squark soft masses, super-CKM basis: input ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSU2In_MSU2(1:3, 1:3) = reshape([ &
    ((slha_member('MSU2In_MSU2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSU2In_MSU2Flat(1:9) = reshape([ &
    (slha_member('MSU2In_MSU2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK MSD2IN: Right down-type squark soft masses, super-CKM basis: input ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSD2In_MSD2(1:3, 1:3) = reshape([ &
    ((slha_member('MSD2In_MSD2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: MSD2In_MSD2Flat(1:9) = reshape([ &
    (slha_member('MSD2In_MSD2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSL2: Imaginary parts of MSL2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSL2_Q = &
    slha_member('ImMSL2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSL2_MSL2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSL2_MSL2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSL2_MSL2Flat(1:9) = reshape([ &
    (slha_member('ImMSL2_MSL2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSE2: Imaginary parts of MSE2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSE2_Q = &
    slha_member('ImMSE2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSE2_MSE2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSE2_MSE2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSE2_MSE2Flat(1:9) = reshape([ &
    (slha_member('ImMSE2_MSE2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSQ2: Imaginary parts of MSQ2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSQ2_Q = &
    slha_member('ImMSQ2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSQ2_MSQ2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSQ2_MSQ2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSQ2_MSQ2Flat(1:9) = reshape([ &
    (slha_member('ImMSQ2_MSQ2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSU2: Imaginary parts of MSU2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSU2_Q = &
    slha_member('ImMSU2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSU2_MSU2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSU2_MSU2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSU2_MSU2Flat(1:9) = reshape([ &
    (slha_member('ImMSU2_MSU2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSD2: Imaginary parts of MSD2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImMSD2_Q = &
    slha_member('ImMSD2_Q', 0, [0, 0, 0, 0])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSD2_MSD2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSD2_MSD2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImMSD2_MSD2Flat(1:9) = reshape([ &
    (slha_member('ImMSD2_MSD2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSL2IN: Imaginary parts of MSL2IN ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSL2In_MSL2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSL2In_MSL2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSL2In_MSL2Flat(1:9) = reshape([ &
    (slha_member('ImMSL2In_MSL2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSE2IN: Imaginary parts of MSE2IN ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSE2In_MSE2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSE2In_MSE2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSE2In_MSE2Flat(1:9) = reshape([ &
    (slha_member('ImMSE2In_MSE2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSQ2IN: Imaginary parts of MSQ2IN ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSQ2In_MSQ2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSQ2In_MSQ2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSQ2In_MSQ2Flat(1:9) = reshape([ &
    (slha_member('ImMSQ2In_MSQ2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSU2IN: Imaginary parts of MSU2IN ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSU2In_MSU2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSU2In_MSU2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSU2In_MSU2Flat(1:9) = reshape([ &
    (slha_member('ImMSU2In_MSU2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMMSD2IN: Imaginary parts of MSD2IN ----
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSD2In_MSD2(1:3, 1:3) = reshape([ &
    ((slha_member('ImMSD2In_MSD2', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2
  type(slha_member), parameter, public :: ImMSD2In_MSD2Flat(1:9) = reshape([ &
    (slha_member('ImMSD2In_MSD2Flat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TE: Slepton trilinear terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Te_Q = &
    slha_member('Te_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Te_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('Te_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Te_TfFlat(1:9) = reshape([ &
    (slha_member('Te_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TU: Up-type trilinear terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Tu_Q = &
    slha_member('Tu_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Tu_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('Tu_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Tu_TfFlat(1:9) = reshape([ &
    (slha_member('Tu_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TD: Down-type trilinear terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Td_Q = &
    slha_member('Td_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Td_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('Td_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: Td_TfFlat(1:9) = reshape([ &
    (slha_member('Td_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TEIN: Slepton trilinear terms: input ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TeIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('TeIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TeIn_TfFlat(1:9) = reshape([ &
    (slha_member('TeIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TUIN: Up-type trilinear terms: input ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TuIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('TuIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TuIn_TfFlat(1:9) = reshape([ &
    (slha_member('TuIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK TDIN: Down-type trilinear terms: input ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TdIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('TdIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: TdIn_TfFlat(1:9) = reshape([ &
    (slha_member('TdIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTE: Imaginary parts of TE ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImTe_Q = &
    slha_member('ImTe_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTe_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTe_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTe_TfFlat(1:9) = reshape([ &
    (slha_member('ImTe_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTU: Imaginary parts of TU ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImTu_Q = &
    slha_member('ImTu_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTu_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTu_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTu_TfFlat(1:9) = reshape([ &
    (slha_member('ImTu_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTD: Imaginary parts of TD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImTd_Q = &
    slha_member('ImTd_Q', 0, [0, 0, 0, 0])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTd_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTd_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero, in GeV
  type(slha_member), parameter, public :: ImTd_TfFlat(1:9) = reshape([ &
    (slha_member('ImTd_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTEIN: Imaginary parts of TEIN ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTeIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTeIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTeIn_TfFlat(1:9) = reshape([ &
    (slha_member('ImTeIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTUIN: Imaginary parts of TUIN ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTuIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTuIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTuIn_TfFlat(1:9) = reshape([ &
    (slha_member('ImTuIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMTDIN: Imaginary parts of TDIN ----
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTdIn_Tf(1:3, 1:3) = reshape([ &
    ((slha_member('ImTdIn_Tf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! trilinear term; absent means zero off the diagonal, in GeV
  type(slha_member), parameter, public :: ImTdIn_TfFlat(1:9) = reshape([ &
    (slha_member('ImTdIn_TfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK SELMIX: Charged slepton mixing, super-PMNS basis ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: SelMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('SelMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: SelMix_UASfFlat(1:36) = reshape([ &
    (slha_member('SelMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK USQMIX: Up-type squark mixing, super-CKM basis ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: USqMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('USqMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: USqMix_UASfFlat(1:36) = reshape([ &
    (slha_member('USqMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK DSQMIX: Down-type squark mixing, super-CKM basis ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: DSqMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('DSqMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: DSqMix_UASfFlat(1:36) = reshape([ &
    (slha_member('DSqMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK IMSELMIX: Imaginary parts of SELMIX ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImSelMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('ImSelMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImSelMix_UASfFlat(1:36) = reshape([ &
    (slha_member('ImSelMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK IMUSQMIX: Imaginary parts of USQMIX ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImUSqMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('ImUSqMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImUSqMix_UASfFlat(1:36) = reshape([ &
    (slha_member('ImUSqMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK IMDSQMIX: Imaginary parts of DSQMIX ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImDSqMix_UASf(1:6, 1:6) = reshape([ &
    ((slha_member('ImDSqMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 6), i2 = 1, 6)], [6, 6])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ImDSqMix_UASfFlat(1:36) = reshape([ &
    (slha_member('ImDSqMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 36)], [36])

  ! ---- BLOCK SNUMIX: Sneutrino mixing ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnuMix_UASf(1:3, 1:3) = reshape([ &
    ((slha_member('SnuMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnuMix_UASfFlat(1:9) = reshape([ &
    (slha_member('SnuMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMSNUMIX: Imaginary parts of SNUMIX ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnuMix_UASf(1:3, 1:3) = reshape([ &
    ((slha_member('ImSnuMix_UASf', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnuMix_UASfFlat(1:9) = reshape([ &
    (slha_member('ImSnuMix_UASfFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK SNSMIX: Scalar sneutrino mixing ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnSMix_US(1:3, 1:3) = reshape([ &
    ((slha_member('SnSMix_US', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnSMix_USFlat(1:9) = reshape([ &
    (slha_member('SnSMix_USFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK SNAMIX: Pseudoscalar sneutrino mixing ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnAMix_UA(1:3, 1:3) = reshape([ &
    ((slha_member('SnAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: SnAMix_UAFlat(1:9) = reshape([ &
    (slha_member('SnAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMSNSMIX: Imaginary parts of SNSMIX ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnSMix_US(1:3, 1:3) = reshape([ &
    ((slha_member('ImSnSMix_US', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnSMix_USFlat(1:9) = reshape([ &
    (slha_member('ImSnSMix_USFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMSNAMIX: Imaginary parts of SNAMIX ----
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnAMix_UA(1:3, 1:3) = reshape([ &
    ((slha_member('ImSnAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: e, mu, tau sneutrino
  type(slha_member), parameter, public :: ImSnAMix_UAFlat(1:9) = reshape([ &
    (slha_member('ImSnAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK RVLAMLLE: LLE couplings lambda ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVLamLLE_Q = &
    slha_member('RVLamLLE_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: RVLamLLE_lamLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamLLE_lamLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: RVLamLLE_lamLLEFlat(1:27) = reshape([ &
    (slha_member('RVLamLLE_lamLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTLLE: LLE soft terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVTLLE_Q = &
    slha_member('RVTLLE_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLLE_TLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTLLE_TLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLLE_TLLEFlat(1:27) = reshape([ &
    (slha_member('RVTLLE_TLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVLAMLLEIN: LLE couplings lambda: input ----
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: RVLamLLEIn_lamLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamLLEIn_lamLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: RVLamLLEIn_lamLLEFlat(1:27) = reshape([ &
    (slha_member('RVLamLLEIn_lamLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTLLEIN: LLE soft terms: input ----
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLLEIn_TLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTLLEIn_TLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLLEIn_TLLEFlat(1:27) = reshape([ &
    (slha_member('RVTLLEIn_TLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMLLE: Imaginary parts of RVLAMLLE ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVLamLLE_Q = &
    slha_member('ImRVLamLLE_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: ImRVLamLLE_lamLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamLLE_lamLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: ImRVLamLLE_lamLLEFlat(1:27) = reshape([ &
    (slha_member('ImRVLamLLE_lamLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTLLE: Imaginary parts of RVTLLE ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVTLLE_Q = &
    slha_member('ImRVTLLE_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLLE_TLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTLLE_TLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLLE_TLLEFlat(1:27) = reshape([ &
    (slha_member('ImRVTLLE_TLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMLLEIN: Imaginary parts of RVLAMLLEIN ----
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: ImRVLamLLEIn_lamLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamLLEIn_lamLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero
  type(slha_member), parameter, public :: ImRVLamLLEIn_lamLLEFlat(1:27) = reshape([ &
    (slha_member('ImRVLamLLEIn_lamLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTLLEIN: Imaginary parts of RVTLLEIN ----
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLLEIn_TLLE(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTLLEIn_TLLE', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLLEIn_TLLEFlat(1:27) = reshape([ &
    (slha_member('ImRVTLLEIn_TLLEFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVLAMLQD: LQD couplings lambda' ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVLamLQD_Q = &
    slha_member('RVLamLQD_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: RVLamLQD_lamLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamLQD_lamLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: RVLamLQD_lamLQDFlat(1:27) = reshape([ &
    (slha_member('RVLamLQD_lamLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTLQD: LQD soft terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVTLQD_Q = &
    slha_member('RVTLQD_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLQD_TLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTLQD_TLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLQD_TLQDFlat(1:27) = reshape([ &
    (slha_member('RVTLQD_TLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVLAMLQDIN: LQD couplings lambda': input ----
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: RVLamLQDIn_lamLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamLQDIn_lamLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: RVLamLQDIn_lamLQDFlat(1:27) = reshape([ &
    (slha_member('RVLamLQDIn_lamLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTLQDIN: LQD soft terms: input ----
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLQDIn_TLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTLQDIn_TLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTLQDIn_TLQDFlat(1:27) = reshape([ &
    (slha_member('RVTLQDIn_TLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMLQD: Imaginary parts of RVLAMLQD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVLamLQD_Q = &
    slha_member('ImRVLamLQD_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: ImRVLamLQD_lamLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamLQD_lamLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: ImRVLamLQD_lamLQDFlat(1:27) = reshape([ &
    (slha_member('ImRVLamLQD_lamLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTLQD: Imaginary parts of RVTLQD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVTLQD_Q = &
    slha_member('ImRVTLQD_Q', 0, [0, 0, 0, 0])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLQD_TLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTLQD_TLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLQD_TLQDFlat(1:27) = reshape([ &
    (slha_member('ImRVTLQD_TLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMLQDIN: Imaginary parts of RVLAMLQDIN ----
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: ImRVLamLQDIn_lamLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamLQDIn_lamLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero
  type(slha_member), parameter, public :: ImRVLamLQDIn_lamLQDFlat(1:27) = reshape([ &
    (slha_member('ImRVLamLQDIn_lamLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTLQDIN: Imaginary parts of RVTLQDIN ----
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLQDIn_TLQD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTLQDIn_TLQD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of L_i Q_j D_k; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTLQDIn_TLQDFlat(1:27) = reshape([ &
    (slha_member('ImRVTLQDIn_TLQDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVLAMUDD: UDD couplings lambda'' ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVLamUDD_Q = &
    slha_member('RVLamUDD_Q', 0, [0, 0, 0, 0])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: RVLamUDD_lamUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamUDD_lamUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: RVLamUDD_lamUDDFlat(1:27) = reshape([ &
    (slha_member('RVLamUDD_lamUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTUDD: UDD soft terms ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVTUDD_Q = &
    slha_member('RVTUDD_Q', 0, [0, 0, 0, 0])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTUDD_TUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTUDD_TUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTUDD_TUDDFlat(1:27) = reshape([ &
    (slha_member('RVTUDD_TUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVLAMUDDIN: UDD couplings lambda'': input ----
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: RVLamUDDIn_lamUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVLamUDDIn_lamUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: RVLamUDDIn_lamUDDFlat(1:27) = reshape([ &
    (slha_member('RVLamUDDIn_lamUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVTUDDIN: UDD soft terms: input ----
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTUDDIn_TUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('RVTUDDIn_TUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: RVTUDDIn_TUDDFlat(1:27) = reshape([ &
    (slha_member('RVTUDDIn_TUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMUDD: Imaginary parts of RVLAMUDD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVLamUDD_Q = &
    slha_member('ImRVLamUDD_Q', 0, [0, 0, 0, 0])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: ImRVLamUDD_lamUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamUDD_lamUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: ImRVLamUDD_lamUDDFlat(1:27) = reshape([ &
    (slha_member('ImRVLamUDD_lamUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTUDD: Imaginary parts of RVTUDD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVTUDD_Q = &
    slha_member('ImRVTUDD_Q', 0, [0, 0, 0, 0])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTUDD_TUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTUDD_TUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTUDD_TUDDFlat(1:27) = reshape([ &
    (slha_member('ImRVTUDD_TUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVLAMUDDIN: Imaginary parts of RVLAMUDDIN ----
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: ImRVLamUDDIn_lamUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVLamUDDIn_lamUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero
  type(slha_member), parameter, public :: ImRVLamUDDIn_lamUDDFlat(1:27) = reshape([ &
    (slha_member('ImRVLamUDDIn_lamUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK IMRVTUDDIN: Imaginary parts of RVTUDDIN ----
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTUDDIn_TUDD(1:3, 1:3, 1:3) = reshape([ &
    (((slha_member('ImRVTUDDIn_TUDD', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 3)], [3, 3, 3])
  ! coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVTUDDIn_TUDDFlat(1:27) = reshape([ &
    (slha_member('ImRVTUDDIn_TUDDFlat', 1, [i1, 0, 0, 0]), i1 = 1, 27)], [27])

  ! ---- BLOCK RVKAPPA: Superpotential bilinears of L_i and H2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVKappa_Q = &
    slha_member('RVKappa_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: RVKappa_kappa(1:3) = reshape([ &
    (slha_member('RVKappa_kappa', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVD: Soft bilinears of L_i and H2 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVD_Q = &
    slha_member('RVD_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: RVD_D(1:3) = reshape([ &
    (slha_member('RVD_D', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVSNVEV: Sneutrino vevs ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVSnVEV_Q = &
    slha_member('RVSnVEV_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: RVSnVEV_VEV(1:3) = reshape([ &
    (slha_member('RVSnVEV_VEV', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVM2LH1: Soft mixing of sleptons and H1 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: RVM2LH1_Q = &
    slha_member('RVM2LH1_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: RVM2LH1_M2LH1(1:3) = reshape([ &
    (slha_member('RVM2LH1_M2LH1', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVKAPPAIN: Superpotential bilinears of L_i and H2: input ----
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: RVKappaIn_kappa(1:3) = reshape([ &
    (slha_member('RVKappaIn_kappa', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVDIN: Soft bilinears of L_i and H2: input ----
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: RVDIn_D(1:3) = reshape([ &
    (slha_member('RVDIn_D', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVSNVEVIN: Sneutrino vevs: input ----
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: RVSnVEVIn_VEV(1:3) = reshape([ &
    (slha_member('RVSnVEVIn_VEV', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVM2LH1IN: Soft mixing of sleptons and H1: input ----
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: RVM2LH1In_M2LH1(1:3) = reshape([ &
    (slha_member('RVM2LH1In_M2LH1', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVKAPPA: Imaginary parts of RVKAPPA ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVKappa_Q = &
    slha_member('ImRVKappa_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVKappa_kappa(1:3) = reshape([ &
    (slha_member('ImRVKappa_kappa', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVD: Imaginary parts of RVD ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVD_Q = &
    slha_member('ImRVD_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImRVD_D(1:3) = reshape([ &
    (slha_member('ImRVD_D', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVSNVEV: Imaginary parts of RVSNVEV ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVSnVEV_Q = &
    slha_member('ImRVSnVEV_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVSnVEV_VEV(1:3) = reshape([ &
    (slha_member('ImRVSnVEV_VEV', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVM2LH1: Imaginary parts of RVM2LH1 ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImRVM2LH1_Q = &
    slha_member('ImRVM2LH1_Q', 0, [0, 0, 0, 0])
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImRVM2LH1_M2LH1(1:3) = reshape([ &
    (slha_member('ImRVM2LH1_M2LH1', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVKAPPAIN: Imaginary parts of RVKAPPAIN ----
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVKappaIn_kappa(1:3) = reshape([ &
    (slha_member('ImRVKappaIn_kappa', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVDIN: Imaginary parts of RVDIN ----
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImRVDIn_D(1:3) = reshape([ &
    (slha_member('ImRVDIn_D', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVSNVEVIN: Imaginary parts of RVSNVEVIN ----
  ! term of generation i; absent means zero, in GeV
  type(slha_member), parameter, public :: ImRVSnVEVIn_VEV(1:3) = reshape([ &
    (slha_member('ImRVSnVEVIn_VEV', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK IMRVM2LH1IN: Imaginary parts of RVM2LH1IN ----
  ! term of generation i; absent means zero, in GeV^2
  type(slha_member), parameter, public :: ImRVM2LH1In_M2LH1(1:3) = reshape([ &
    (slha_member('ImRVM2LH1In_M2LH1', 1, [i1, 0, 0, 0]), i1 = 1, 3)], [3])

  ! ---- BLOCK RVNMIX: Neutrino and neutralino mixing ----
  ! columns: three neutrinos, then as in NMIX
  type(slha_member), parameter, public :: RVNMix_ZNeu(1:7, 1:7) = reshape([ &
    ((slha_member('RVNMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 7), i2 = 1, 7)], [7, 7])
  ! columns: three neutrinos, then as in NMIX
  type(slha_member), parameter, public :: RVNMix_ZNeuFlat(1:49) = reshape([ &
    (slha_member('RVNMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 49)], [49])

  ! ---- BLOCK IMRVNMIX: Imaginary parts of RVNMIX ----
  ! columns: three neutrinos, then as in NMIX
  type(slha_member), parameter, public :: ImRVNMix_ZNeu(1:7, 1:7) = reshape([ &
    ((slha_member('ImRVNMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 7), i2 = 1, 7)], [7, 7])
  ! columns: three neutrinos, then as in NMIX
  type(slha_member), parameter, public :: ImRVNMix_ZNeuFlat(1:49) = reshape([ &
    (slha_member('ImRVNMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 49)], [49])

  ! ---- BLOCK RVUMIX: Lepton and chargino mixing U ----
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: RVUMix_UCha(1:5, 1:5) = reshape([ &
    ((slha_member('RVUMix_UCha', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: RVUMix_UChaFlat(1:25) = reshape([ &
    (slha_member('RVUMix_UChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK RVVMIX: Lepton and chargino mixing V ----
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: RVVMix_VCha(1:5, 1:5) = reshape([ &
    ((slha_member('RVVMix_VCha', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: RVVMix_VChaFlat(1:25) = reshape([ &
    (slha_member('RVVMix_VChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK IMRVUMIX: Imaginary parts of RVUMIX ----
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: ImRVUMix_UCha(1:5, 1:5) = reshape([ &
    ((slha_member('ImRVUMix_UCha', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: ImRVUMix_UChaFlat(1:25) = reshape([ &
    (slha_member('ImRVUMix_UChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK IMRVVMIX: Imaginary parts of RVVMIX ----
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: ImRVVMix_VCha(1:5, 1:5) = reshape([ &
    ((slha_member('ImRVVMix_VCha', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: e, mu, tau, wino, higgsino
  type(slha_member), parameter, public :: ImRVVMix_VChaFlat(1:25) = reshape([ &
    (slha_member('ImRVVMix_VChaFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK RVHMIX: CP-even Higgs and sneutrino mixing ----
  ! columns: real parts of H1, H2, three sneutrinos
  type(slha_member), parameter, public :: RVHMix_UH(1:5, 1:5) = reshape([ &
    ((slha_member('RVHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: real parts of H1, H2, three sneutrinos
  type(slha_member), parameter, public :: RVHMix_UHFlat(1:25) = reshape([ &
    (slha_member('RVHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK RVAMIX: CP-odd Higgs and sneutrino mixing ----
  ! columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: RVAMix_UA(1:5, 1:5) = reshape([ &
    ((slha_member('RVAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: RVAMix_UAFlat(1:25) = reshape([ &
    (slha_member('RVAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK RVLMIX: Charged Higgs and slepton mixing ----
  ! columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: RVLMix_CLep(1:8, 1:8) = reshape([ &
    ((slha_member('RVLMix_CLep', 2, [i1, i2, 0, 0]), i1 = 1, 8), i2 = 1, 8)], [8, 8])
  ! columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: RVLMix_CLepFlat(1:64) = reshape([ &
    (slha_member('RVLMix_CLepFlat', 1, [i1, 0, 0, 0]), i1 = 1, 64)], [64])

  ! ---- BLOCK IMRVHMIX: Imaginary parts of RVHMIX ----
  ! columns: real parts of H1, H2, three sneutrinos
  type(slha_member), parameter, public :: ImRVHMix_UH(1:5, 1:5) = reshape([ &
    ((slha_member('ImRVHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: real parts of H1, H2, three sneutrinos
  type(slha_member), parameter, public :: ImRVHMix_UHFlat(1:25) = reshape([ &
    (slha_member('ImRVHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK IMRVAMIX: Imaginary parts of RVAMIX ----
  ! columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: ImRVAMix_UA(1:5, 1:5) = reshape([ &
    ((slha_member('ImRVAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: ImRVAMix_UAFlat(1:25) = reshape([ &
    (slha_member('ImRVAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK IMRVLMIX: Imaginary parts of RVLMIX ----
  ! columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: ImRVLMix_CLep(1:8, 1:8) = reshape([ &
    ((slha_member('ImRVLMix_CLep', 2, [i1, i2, 0, 0]), i1 = 1, 8), i2 = 1, 8)], [8, 8])
  ! columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first
  type(slha_member), parameter, public :: ImRVLMix_CLepFlat(1:64) = reshape([ &
    (slha_member('ImRVLMix_CLepFlat', 1, [i1, 0, 0, 0]), i1 = 1, 64)], [64])

  ! ---- BLOCK CVHMIX: Neutral Higgs mixing with CP violation ----
  ! columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)
  type(slha_member), parameter, public :: CVHMix_UH(1:4, 1:4) = reshape([ &
    ((slha_member('CVHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 1, 4)], [4, 4])
  ! columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)
  type(slha_member), parameter, public :: CVHMix_UHFlat(1:16) = reshape([ &
    (slha_member('CVHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 16)], [16])

  ! ---- BLOCK IMCVHMIX: Imaginary parts of CVHMIX ----
  ! columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)
  type(slha_member), parameter, public :: ImCVHMix_UH(1:4, 1:4) = reshape([ &
    ((slha_member('ImCVHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 1, 4)], [4, 4])
  ! columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)
  type(slha_member), parameter, public :: ImCVHMix_UHFlat(1:16) = reshape([ &
    (slha_member('ImCVHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 16)], [16])

  ! ---- BLOCK NMSSMRUN: NMSSM parameters ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: NMSSMRun_Q = &
    slha_member('NMSSMRun_Q', 0, [0, 0, 0, 0])
  ! singlet-Higgs coupling of the NMSSM
  type(slha_member), parameter, public :: NMSSMRun_lambda = &
    slha_member('NMSSMRun_lambda', 0, [0, 0, 0, 0])
  ! singlet self-coupling
  type(slha_member), parameter, public :: NMSSMRun_kappa = &
    slha_member('NMSSMRun_kappa', 0, [0, 0, 0, 0])
  ! soft trilinear of lambda, in GeV
  type(slha_member), parameter, public :: NMSSMRun_Alambda = &
    slha_member('NMSSMRun_Alambda', 0, [0, 0, 0, 0])
  ! soft trilinear of kappa, in GeV
  type(slha_member), parameter, public :: NMSSMRun_Akappa = &
    slha_member('NMSSMRun_Akappa', 0, [0, 0, 0, 0])
  ! lambda times the singlet vev, in GeV
  type(slha_member), parameter, public :: NMSSMRun_lambdaS = &
    slha_member('NMSSMRun_lambdaS', 0, [0, 0, 0, 0])
  ! superpotential tadpole, in GeV^2
  type(slha_member), parameter, public :: NMSSMRun_xiF = &
    slha_member('NMSSMRun_xiF', 0, [0, 0, 0, 0])
  ! soft tadpole, in GeV^3
  type(slha_member), parameter, public :: NMSSMRun_xiS = &
    slha_member('NMSSMRun_xiS', 0, [0, 0, 0, 0])
  ! singlet mass term, in GeV
  type(slha_member), parameter, public :: NMSSMRun_MUEprime = &
    slha_member('NMSSMRun_MUEprime', 0, [0, 0, 0, 0])
  ! soft singlet bilinear, in GeV^2
  type(slha_member), parameter, public :: NMSSMRun_mS2prime = &
    slha_member('NMSSMRun_mS2prime', 0, [0, 0, 0, 0])
  ! soft singlet mass squared, in GeV^2
  type(slha_member), parameter, public :: NMSSMRun_mS2 = &
    slha_member('NMSSMRun_mS2', 0, [0, 0, 0, 0])

  ! ---- BLOCK IMNMSSMRUN: Imaginary parts of NMSSMRUN ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: ImNMSSMRun_Q = &
    slha_member('ImNMSSMRun_Q', 0, [0, 0, 0, 0])
  ! singlet-Higgs coupling of the NMSSM
  type(slha_member), parameter, public :: ImNMSSMRun_lambda = &
    slha_member('ImNMSSMRun_lambda', 0, [0, 0, 0, 0])
  ! singlet self-coupling
  type(slha_member), parameter, public :: ImNMSSMRun_kappa = &
    slha_member('ImNMSSMRun_kappa', 0, [0, 0, 0, 0])
  ! soft trilinear of lambda, in GeV
  type(slha_member), parameter, public :: ImNMSSMRun_Alambda = &
    slha_member('ImNMSSMRun_Alambda', 0, [0, 0, 0, 0])
  ! soft trilinear of kappa, in GeV
  type(slha_member), parameter, public :: ImNMSSMRun_Akappa = &
    slha_member('ImNMSSMRun_Akappa', 0, [0, 0, 0, 0])
  ! lambda times the singlet vev, in GeV
  type(slha_member), parameter, public :: ImNMSSMRun_lambdaS = &
    slha_member('ImNMSSMRun_lambdaS', 0, [0, 0, 0, 0])
  ! superpotential tadpole, in GeV^2
  type(slha_member), parameter, public :: ImNMSSMRun_xiF = &
    slha_member('ImNMSSMRun_xiF', 0, [0, 0, 0, 0])
  ! soft tadpole, in GeV^3
  type(slha_member), parameter, public :: ImNMSSMRun_xiS = &
    slha_member('ImNMSSMRun_xiS', 0, [0, 0, 0, 0])
  ! singlet mass term, in GeV
  type(slha_member), parameter, public :: ImNMSSMRun_MUEprime = &
    slha_member('ImNMSSMRun_MUEprime', 0, [0, 0, 0, 0])
  ! soft singlet bilinear, in GeV^2
  type(slha_member), parameter, public :: ImNMSSMRun_mS2prime = &
    slha_member('ImNMSSMRun_mS2prime', 0, [0, 0, 0, 0])
  ! soft singlet mass squared, in GeV^2
  type(slha_member), parameter, public :: ImNMSSMRun_mS2 = &
    slha_member('ImNMSSMRun_mS2', 0, [0, 0, 0, 0])

  ! ---- BLOCK NMHMIX: CP-even Higgs mixing of the NMSSM ----
  ! columns: real parts of H1, H2, singlet
  type(slha_member), parameter, public :: NMHMix_UH(1:3, 1:3) = reshape([ &
    ((slha_member('NMHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: real parts of H1, H2, singlet
  type(slha_member), parameter, public :: NMHMix_UHFlat(1:9) = reshape([ &
    (slha_member('NMHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK NMAMIX: CP-odd Higgs mixing of the NMSSM ----
  ! columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row
  type(slha_member), parameter, public :: NMAMix_UA(1:3, 1:3) = reshape([ &
    ((slha_member('NMAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row
  type(slha_member), parameter, public :: NMAMix_UAFlat(1:9) = reshape([ &
    (slha_member('NMAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK NMNMIX: Neutralino mixing of the NMSSM ----
  ! columns: as in NMIX, then singlino
  type(slha_member), parameter, public :: NMNMix_ZNeu(1:5, 1:5) = reshape([ &
    ((slha_member('NMNMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: as in NMIX, then singlino
  type(slha_member), parameter, public :: NMNMix_ZNeuFlat(1:25) = reshape([ &
    (slha_member('NMNMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK IMNMHMIX: Imaginary parts of NMHMIX ----
  ! columns: real parts of H1, H2, singlet
  type(slha_member), parameter, public :: ImNMHMix_UH(1:3, 1:3) = reshape([ &
    ((slha_member('ImNMHMix_UH', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: real parts of H1, H2, singlet
  type(slha_member), parameter, public :: ImNMHMix_UHFlat(1:9) = reshape([ &
    (slha_member('ImNMHMix_UHFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMNMAMIX: Imaginary parts of NMAMIX ----
  ! columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row
  type(slha_member), parameter, public :: ImNMAMix_UA(1:3, 1:3) = reshape([ &
    ((slha_member('ImNMAMix_UA', 2, [i1, i2, 0, 0]), i1 = 1, 3), i2 = 1, 3)], [3, 3])
  ! columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row
  type(slha_member), parameter, public :: ImNMAMix_UAFlat(1:9) = reshape([ &
    (slha_member('ImNMAMix_UAFlat', 1, [i1, 0, 0, 0]), i1 = 1, 9)], [9])

  ! ---- BLOCK IMNMNMIX: Imaginary parts of NMNMIX ----
  ! columns: as in NMIX, then singlino
  type(slha_member), parameter, public :: ImNMNMix_ZNeu(1:5, 1:5) = reshape([ &
    ((slha_member('ImNMNMix_ZNeu', 2, [i1, i2, 0, 0]), i1 = 1, 5), i2 = 1, 5)], [5, 5])
  ! columns: as in NMIX, then singlino
  type(slha_member), parameter, public :: ImNMNMix_ZNeuFlat(1:25) = reshape([ &
    (slha_member('ImNMNMix_ZNeuFlat', 1, [i1, 0, 0, 0]), i1 = 1, 25)], [25])

  ! ---- BLOCK QNUMBERS: Quantum numbers of a new particle, whose name is the header's comment ----
  ! three times the electric charge
  public :: QNumbers_Charge3
  ! number of spin states, 2S+1
  public :: QNumbers_Spin
  ! colour representation
  public :: QNumbers_Colour
  ! 0 if self-conjugate, 1 if not
  public :: QNumbers_HasAnti

  ! ---- BLOCK FMODSEL: Model selection of a flavour program ----
  ! model
  type(slha_member), parameter, public :: FModSel_Model = &
    slha_member('FModSel_Model', 0, [0, 0, 0, 0])
  ! CP violation
  type(slha_member), parameter, public :: FModSel_CPV = &
    slha_member('FModSel_CPV', 0, [0, 0, 0, 0])

  ! ---- BLOCK DMASS: Uncertainties of the Higgs masses ----
  ! scale, in GeV
  type(slha_member), parameter, public :: DMass_Q = &
    slha_member('DMass_Q', 0, [0, 0, 0, 0])
  ! uncertainty of Mh0, in GeV
  type(slha_member), parameter, public :: DMass_DeltaMh0 = &
    slha_member('DMass_DeltaMh0', 0, [0, 0, 0, 0])
  ! uncertainty of MHH, in GeV
  type(slha_member), parameter, public :: DMass_DeltaMHH = &
    slha_member('DMass_DeltaMHH', 0, [0, 0, 0, 0])
  ! uncertainty of MA0, in GeV
  type(slha_member), parameter, public :: DMass_DeltaMA0 = &
    slha_member('DMass_DeltaMA0', 0, [0, 0, 0, 0])
  ! uncertainty of MHp, in GeV
  type(slha_member), parameter, public :: DMass_DeltaMHp = &
    slha_member('DMass_DeltaMHp', 0, [0, 0, 0, 0])

  ! ---- BLOCK DALPHA: Uncertainty of the Higgs mixing angle ----
  ! uncertainty of ALPHA, in rad
  type(slha_member), parameter, public :: DAlpha_DeltaAlpha = &
    slha_member('DAlpha_DeltaAlpha', 0, [0, 0, 0, 0])

  ! ---- BLOCK PRECOBS: Precision observables ----
  ! Delta r
  type(slha_member), parameter, public :: PrecObs_DeltaR = &
    slha_member('PrecObs_DeltaR', 0, [0, 0, 0, 0])
  ! Delta rho
  type(slha_member), parameter, public :: PrecObs_DeltaRho = &
    slha_member('PrecObs_DeltaRho', 0, [0, 0, 0, 0])
  ! W mass in the MSSM, in GeV
  type(slha_member), parameter, public :: PrecObs_MWMSSM = &
    slha_member('PrecObs_MWMSSM', 0, [0, 0, 0, 0])
  ! W mass in the Standard Model, in GeV
  type(slha_member), parameter, public :: PrecObs_MWSM = &
    slha_member('PrecObs_MWSM', 0, [0, 0, 0, 0])
  ! effective sin^2 theta_W in the MSSM
  type(slha_member), parameter, public :: PrecObs_SW2effMSSM = &
    slha_member('PrecObs_SW2effMSSM', 0, [0, 0, 0, 0])
  ! effective sin^2 theta_W in the Standard Model
  type(slha_member), parameter, public :: PrecObs_SW2effSM = &
    slha_member('PrecObs_SW2effSM', 0, [0, 0, 0, 0])
  ! anomalous magnetic moment of the muon
  type(slha_member), parameter, public :: PrecObs_gminus2mu = &
    slha_member('PrecObs_gminus2mu', 0, [0, 0, 0, 0])
  ! electric dipole moment of the electron, from thallium
  type(slha_member), parameter, public :: PrecObs_EDMeTh = &
    slha_member('PrecObs_EDMeTh', 0, [0, 0, 0, 0])
  ! electric dipole moment of the neutron
  type(slha_member), parameter, public :: PrecObs_EDMn = &
    slha_member('PrecObs_EDMn', 0, [0, 0, 0, 0])
  ! electric dipole moment of mercury
  type(slha_member), parameter, public :: PrecObs_EDMHg = &
    slha_member('PrecObs_EDMHg', 0, [0, 0, 0, 0])
  ! BR(B -> Xs gamma) in the MSSM
  type(slha_member), parameter, public :: PrecObs_bsgammaMSSM = &
    slha_member('PrecObs_bsgammaMSSM', 0, [0, 0, 0, 0])
  ! BR(B -> Xs gamma) in the Standard Model
  type(slha_member), parameter, public :: PrecObs_bsgammaSM = &
    slha_member('PrecObs_bsgammaSM', 0, [0, 0, 0, 0])
  ! Bs mass difference in the MSSM
  type(slha_member), parameter, public :: PrecObs_DeltaMsMSSM = &
    slha_member('PrecObs_DeltaMsMSSM', 0, [0, 0, 0, 0])
  ! Bs mass difference in the Standard Model
  type(slha_member), parameter, public :: PrecObs_DeltaMsSM = &
    slha_member('PrecObs_DeltaMsSM', 0, [0, 0, 0, 0])
  ! BR(Bs -> mu mu) in the MSSM
  type(slha_member), parameter, public :: PrecObs_BsmumuMSSM = &
    slha_member('PrecObs_BsmumuMSSM', 0, [0, 0, 0, 0])
  ! BR(Bs -> mu mu) in the Standard Model
  type(slha_member), parameter, public :: PrecObs_BsmumuSM = &
    slha_member('PrecObs_BsmumuSM', 0, [0, 0, 0, 0])

  ! ---- STAUMIX, STOPMIX, SBOTMIX as one; the last index picks the block ----
  ! columns: left, right
  type(slha_member), parameter, public :: SfMix_USf(1:2, 1:2, 2:4) = reshape([ &
    (((slha_member('SfMix_USf', 3, [i1, i2, i3, 0]), i1 = 1, 2), i2 = 1, 2), i3 = 2, 4)], [2, 2, 3])
  ! columns: left, right
  type(slha_member), parameter, public :: SfMix_USfFlat(1:4, 2:4) = reshape([ &
    ((slha_member('SfMix_USfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 4), i2 = 2, 4)], [4, 3])

  ! ---- AE, AU, AD as one; the last index picks the block ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Af_Q(2:4) = reshape([ &
    (slha_member('Af_Q', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! third-generation trilinear coupling, in GeV
  type(slha_member), parameter, public :: Af_Af(2:4) = reshape([ &
    (slha_member('Af_Af', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! trilinear coupling, A = T/Y, in GeV
  type(slha_member), parameter, public :: Af_AfFlat(1:9, 2:4) = reshape([ &
    ((slha_member('Af_AfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 2, 4)], [9, 3])

  ! ---- YE, YU, YD as one; the last index picks the block ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Yf_Q(2:4) = reshape([ &
    (slha_member('Yf_Q', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! third-generation Yukawa coupling
  type(slha_member), parameter, public :: Yf_Yf(2:4) = reshape([ &
    (slha_member('Yf_Yf', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! third-generation Yukawa coupling, as Table 4 misprints it
  type(slha_member), parameter, public :: Yf_Af(2:4) = reshape([ &
    (slha_member('Yf_Af', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! Yukawa coupling
  type(slha_member), parameter, public :: Yf_YfFlat(1:9, 2:4) = reshape([ &
    ((slha_member('Yf_YfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 2, 4)], [9, 3])

  ! ---- MSL2, MSE2, MSQ2, MSU2, MSD2 as one; the last index picks the block ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: MSS2_Q(1:5) = reshape([ &
    (slha_member('MSS2_Q', 1, [i1, 0, 0, 0]), i1 = 1, 5)], [5])
  ! soft mass squared, in GeV^2
  type(slha_member), parameter, public :: MSS2_MSS2(1:3, 1:3, 1:5) = reshape([ &
    (((slha_member('MSS2_MSS2', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 5)], [3, 3, 5])
  ! soft mass squared, in GeV^2
  type(slha_member), parameter, public :: MSS2_MSS2Flat(1:9, 1:5) = reshape([ &
    ((slha_member('MSS2_MSS2Flat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 1, 5)], [9, 5])

  ! ---- MSL2IN, MSE2IN, MSQ2IN, MSU2IN, MSD2IN as one; the last index picks the block ----
  ! soft mass squared, in GeV^2
  type(slha_member), parameter, public :: MSS2In_MSS2(1:3, 1:3, 1:5) = reshape([ &
    (((slha_member('MSS2In_MSS2', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 1, 5)], [3, 3, 5])
  ! soft mass squared, in GeV^2
  type(slha_member), parameter, public :: MSS2In_MSS2Flat(1:9, 1:5) = reshape([ &
    ((slha_member('MSS2In_MSS2Flat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 1, 5)], [9, 5])

  ! ---- TE, TU, TD as one; the last index picks the block ----
  ! renormalisation scale, in GeV
  type(slha_member), parameter, public :: Tf_Q(2:4) = reshape([ &
    (slha_member('Tf_Q', 1, [i1, 0, 0, 0]), i1 = 2, 4)], [3])
  ! trilinear term, in GeV
  type(slha_member), parameter, public :: Tf_Tf(1:3, 1:3, 2:4) = reshape([ &
    (((slha_member('Tf_Tf', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 2, 4)], [3, 3, 3])
  ! trilinear term, in GeV
  type(slha_member), parameter, public :: Tf_TfFlat(1:9, 2:4) = reshape([ &
    ((slha_member('Tf_TfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 2, 4)], [9, 3])

  ! ---- TEIN, TUIN, TDIN as one; the last index picks the block ----
  ! trilinear term, in GeV
  type(slha_member), parameter, public :: TfIn_Tf(1:3, 1:3, 2:4) = reshape([ &
    (((slha_member('TfIn_Tf', 3, [i1, i2, i3, 0]), i1 = 1, 3), i2 = 1, 3), i3 = 2, 4)], [3, 3, 3])
  ! trilinear term, in GeV
  type(slha_member), parameter, public :: TfIn_TfFlat(1:9, 2:4) = reshape([ &
    ((slha_member('TfIn_TfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 9), i2 = 2, 4)], [9, 3])

  ! ---- SELMIX, USQMIX, DSQMIX as one; the last index picks the block ----
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ASfMix_UASf(1:6, 1:6, 2:4) = reshape([ &
    (((slha_member('ASfMix_UASf', 3, [i1, i2, i3, 0]), i1 = 1, 6), i2 = 1, 6), i3 = 2, 4)], [6, 6, 3])
  ! columns: three left generations, then three right
  type(slha_member), parameter, public :: ASfMix_UASfFlat(1:36, 2:4) = reshape([ &
    ((slha_member('ASfMix_UASfFlat', 2, [i1, i2, 0, 0]), i1 = 1, 36), i2 = 2, 4)], [36, 3])

contains

  pure subroutine take_apart(member, name, count, indices)
    type(slha_member), intent(in) :: member
    character(len=*), intent(out) :: name
    integer, intent(out) :: count, indices(:)
    name = member%name
    count = member%count
    indices = member%indices
  end subroutine

  elemental type(slha_member) function QNumbers_Charge3(code)
    integer, intent(in) :: code
    QNumbers_Charge3 = slha_member('QNumbers_Charge3', 1, [code, 0, 0, 0])
  end function

  elemental type(slha_member) function QNumbers_Spin(code)
    integer, intent(in) :: code
    QNumbers_Spin = slha_member('QNumbers_Spin', 1, [code, 0, 0, 0])
  end function

  elemental type(slha_member) function QNumbers_Colour(code)
    integer, intent(in) :: code
    QNumbers_Colour = slha_member('QNumbers_Colour', 1, [code, 0, 0, 0])
  end function

  elemental type(slha_member) function QNumbers_HasAnti(code)
    integer, intent(in) :: code
    QNumbers_HasAnti = slha_member('QNumbers_HasAnti', 1, [code, 0, 0, 0])
  end function

end module
