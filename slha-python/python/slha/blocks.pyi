# Generated from schema.toml by `SLHA_BLESS=1 cargo test --test accord`. Do not edit.

from typing import NamedTuple

from slha import _native
from slha._accessors import Accessor
from slha._members import Elements, Scalar, Text, Texts
from slha._views import BlockView, Members, PerParticle, Rows

class SPInfo(BlockView):
    """BLOCK SPINFO. Spectrum program."""

    name: Text
    """SPInfo_Name: program name."""
    version: Text
    """SPInfo_Version: program version."""
    warnings: Texts
    """SPInfo_Warnings: warning from the program."""
    errors: Texts
    """SPInfo_Errors: error from the program: the point is invalid."""

class DCInfo(BlockView):
    """BLOCK DCINFO. Decay program."""

    name: Text
    """DCInfo_Name: program name."""
    version: Text
    """DCInfo_Version: program version."""
    warnings: Texts
    """DCInfo_Warnings: warning from the program."""
    errors: Texts
    """DCInfo_Errors: error from the program: the point is invalid."""

class FCInfo(BlockView):
    """BLOCK FCINFO. Flavour program."""

    name: Text
    """FCInfo_Name: program name."""
    version: Text
    """FCInfo_Version: program version."""
    warnings: Texts
    """FCInfo_Warnings: warning from the program."""
    errors: Texts
    """FCInfo_Errors: error from the program: the point is invalid."""

class ModSel(BlockView):
    """BLOCK MODSEL. Model selection."""

    model: Scalar[int]
    """ModSel_Model: SUSY breaking; 0 general MSSM, 1 mSUGRA, 2 minimal GMSB, 3 minimal AMSB."""
    content: Scalar[int]
    """ModSel_Content: particle content; 0 MSSM, 1 NMSSM."""
    gridpts: Scalar[int]
    """ModSel_GridPts: number of output scales."""
    qmax: Scalar[float]
    """ModSel_Qmax: highest output scale, in GeV."""
    pdg: Elements[int]
    """ModSel_PDG(1..5): particle at whose mass running blocks are wanted."""
    rpv: Scalar[int]
    """ModSel_RPV: R-parity; 0 conserved, 1 violated."""
    cpv: Scalar[int]
    """ModSel_CPV: CP violation; 0 none, 1 CKM phase only, 2 general phases."""
    fv: Scalar[int]
    """ModSel_FV: flavour violation; 0 none, 1 quarks, 2 leptons, 3 quarks and leptons."""

class SMInputs(BlockView):
    """BLOCK SMINPUTS. Standard Model inputs."""

    alfamz: Scalar[float]
    """SMInputs_AlfaMZ: 1/alpha_em(mZ), MSbar."""
    gf: Scalar[float]
    """SMInputs_GF: Fermi constant, in GeV^-2."""
    alfasmz: Scalar[float]
    """SMInputs_AlfasMZ: alpha_s(mZ), MSbar."""
    mz: Scalar[float]
    """SMInputs_MZ: Z pole mass, in GeV."""
    mnu1: Scalar[float]
    """SMInputs_Mnu1: pole mass of neutrino 1, in GeV."""
    me: Scalar[float]
    """SMInputs_Me: electron pole mass, in GeV."""
    mu: Scalar[float]
    """SMInputs_Mu: mu(2 GeV), MSbar, in GeV."""
    md: Scalar[float]
    """SMInputs_Md: md(2 GeV), MSbar, in GeV."""
    mnu2: Scalar[float]
    """SMInputs_Mnu2: pole mass of neutrino 2, in GeV."""
    mmu: Scalar[float]
    """SMInputs_Mmu: muon pole mass, in GeV."""
    mc: Scalar[float]
    """SMInputs_Mc: mc(mc), MSbar, in GeV."""
    ms: Scalar[float]
    """SMInputs_Ms: ms(2 GeV), MSbar, in GeV."""
    mnu3: Scalar[float]
    """SMInputs_Mnu3: pole mass of neutrino 3, in GeV."""
    mf: Elements[float]
    """SMInputs_Mf(2..4): third-generation fermion mass, in GeV."""
    invalfamz: Scalar[float]
    """SMInputs_invAlfaMZ: 1/alpha_em(mZ), MSbar."""
    mtau: Scalar[float]
    """SMInputs_Mtau: tau pole mass, in GeV."""
    mt: Scalar[float]
    """SMInputs_Mt: top pole mass, in GeV."""
    mb: Scalar[float]
    """SMInputs_Mb: mb(mb), MSbar, in GeV."""
    mf_flat: Elements[float]
    """SMInputs_MfFlat(1..12): fermion mass, by type and then generation, in GeV."""

class MinPar(BlockView):
    """BLOCK MINPAR. Inputs of the minimal model that MODSEL selects."""

    q: Scalar[float]
    """MinPar_Q: scale in the block's header, in GeV."""
    m0: Scalar[float]
    """MinPar_M0: common scalar mass (GMSB: Lambda), in GeV."""
    m0_complex: Scalar[complex]
    m12: Scalar[float]
    """MinPar_M12: common gaugino mass (GMSB: Mmess, AMSB: m3/2), in GeV."""
    m12_complex: Scalar[complex]
    tb: Scalar[float]
    """MinPar_TB: tan beta at mZ."""
    tb_complex: Scalar[complex]
    signmue: Scalar[float]
    """MinPar_signMUE: sign of mu."""
    signmue_complex: Scalar[complex]
    a: Scalar[float]
    """MinPar_A: common trilinear coupling (GMSB: N5), in GeV."""
    a_complex: Scalar[complex]
    cgrav: Scalar[float]
    """MinPar_cgrav: gravitino mass factor of GMSB."""
    cgrav_complex: Scalar[complex]
    lambda_: Scalar[float]
    """MinPar_Lambda: SUSY-breaking scale of GMSB, in GeV."""
    lambda_complex: Scalar[complex]
    mmess: Scalar[float]
    """MinPar_Mmess: messenger scale of GMSB, in GeV."""
    mmess_complex: Scalar[complex]
    m32: Scalar[float]
    """MinPar_M32: gravitino mass of AMSB, in GeV."""
    m32_complex: Scalar[complex]
    n5: Scalar[float]
    """MinPar_N5: messenger index of GMSB."""
    n5_complex: Scalar[complex]

class ExtPar(BlockView):
    """BLOCK EXTPAR. Inputs of non-minimal models, which override MINPAR."""

    q: Scalar[float]
    """ExtPar_Q: input scale, in GeV."""
    m1: Scalar[float]
    """ExtPar_M1: bino mass, in GeV."""
    m1_complex: Scalar[complex]
    m2: Scalar[float]
    """ExtPar_M2: wino mass, in GeV."""
    m2_complex: Scalar[complex]
    m3: Scalar[float]
    """ExtPar_M3: gluino mass, in GeV."""
    m3_complex: Scalar[complex]
    af: Elements[float]
    """ExtPar_Af(2..4): third-generation trilinear coupling, in GeV."""
    af_complex: Elements[complex]
    atau: Scalar[float]
    """ExtPar_Atau: tau trilinear coupling, in GeV."""
    atau_complex: Scalar[complex]
    at: Scalar[float]
    """ExtPar_At: top trilinear coupling, in GeV."""
    at_complex: Scalar[complex]
    ab: Scalar[float]
    """ExtPar_Ab: bottom trilinear coupling, in GeV."""
    ab_complex: Scalar[complex]
    mhd2: Scalar[float]
    """ExtPar_MHd2: soft mass squared of H1, in GeV^2."""
    mhd2_complex: Scalar[complex]
    mhu2: Scalar[float]
    """ExtPar_MHu2: soft mass squared of H2, in GeV^2."""
    mhu2_complex: Scalar[complex]
    mue: Scalar[float]
    """ExtPar_MUE: mu, in GeV."""
    mue_complex: Scalar[complex]
    ma02: Scalar[float]
    """ExtPar_MA02: running mA^2, in GeV^2."""
    ma02_complex: Scalar[complex]
    tb: Scalar[float]
    """ExtPar_TB: tan beta at the input scale."""
    tb_complex: Scalar[complex]
    msl: Elements[float]
    """ExtPar_MSL(1..3): left slepton mass, in GeV."""
    msl_complex: Elements[complex]
    mse: Elements[float]
    """ExtPar_MSE(1..3): right charged slepton mass, in GeV."""
    mse_complex: Elements[complex]
    msq: Elements[float]
    """ExtPar_MSQ(1..3): left squark mass, in GeV."""
    msq_complex: Elements[complex]
    msu: Elements[float]
    """ExtPar_MSU(1..3): right up-type squark mass, in GeV."""
    msu_complex: Elements[complex]
    msd: Elements[float]
    """ExtPar_MSD(1..3): right down-type squark mass, in GeV."""
    msd_complex: Elements[complex]
    mss: Elements[float]
    """ExtPar_MSS(1..3,1..5): sfermion soft mass, in GeV."""
    mss_complex: Elements[complex]
    mss_flat: Elements[float]
    """ExtPar_MSSFlat(1..15): sfermion soft mass, in GeV."""
    mss_flat_complex: Elements[complex]
    n5: Elements[float]
    """ExtPar_N5(1..3): messenger index of GMSB."""
    n5_complex: Elements[complex]
    ma0: Scalar[float]
    """ExtPar_MA0: pole mass of A0, in GeV."""
    ma0_complex: Scalar[complex]
    mhp: Scalar[float]
    """ExtPar_MHp: pole mass of H+, in GeV."""
    mhp_complex: Scalar[complex]
    lambda_: Scalar[float]
    """ExtPar_lambda: singlet-Higgs coupling of the NMSSM."""
    lambda_complex: Scalar[complex]
    kappa: Scalar[float]
    """ExtPar_kappa: singlet self-coupling."""
    kappa_complex: Scalar[complex]
    alambda: Scalar[float]
    """ExtPar_Alambda: soft trilinear of lambda, in GeV."""
    alambda_complex: Scalar[complex]
    akappa: Scalar[float]
    """ExtPar_Akappa: soft trilinear of kappa, in GeV."""
    akappa_complex: Scalar[complex]
    lambdas: Scalar[float]
    """ExtPar_lambdaS: lambda times the singlet vev, in GeV."""
    lambdas_complex: Scalar[complex]
    xif: Scalar[float]
    """ExtPar_xiF: superpotential tadpole, in GeV^2."""
    xif_complex: Scalar[complex]
    xis: Scalar[float]
    """ExtPar_xiS: soft tadpole, in GeV^3."""
    xis_complex: Scalar[complex]
    mueprime: Scalar[float]
    """ExtPar_MUEprime: singlet mass term, in GeV."""
    mueprime_complex: Scalar[complex]
    ms2prime: Scalar[float]
    """ExtPar_mS2prime: soft singlet bilinear, in GeV^2."""
    ms2prime_complex: Scalar[complex]
    ms2: Scalar[float]
    """ExtPar_mS2: soft singlet mass squared, in GeV^2."""
    ms2_complex: Scalar[complex]

class QExtPar(BlockView):
    """BLOCK QEXTPAR. Separate input scales for single entries of EXTPAR."""

    qm1: Scalar[float]
    """QExtPar_QM1: input scale of M1, in GeV."""
    qm2: Scalar[float]
    """QExtPar_QM2: input scale of M2, in GeV."""
    qm3: Scalar[float]
    """QExtPar_QM3: input scale of M3, in GeV."""
    qatau: Scalar[float]
    """QExtPar_QAtau: input scale of Atau, in GeV."""
    qat: Scalar[float]
    """QExtPar_QAt: input scale of At, in GeV."""
    qab: Scalar[float]
    """QExtPar_QAb: input scale of Ab, in GeV."""
    qaf: Elements[float]
    """QExtPar_QAf(2..4): input scale of Af, in GeV."""
    qmhd2: Scalar[float]
    """QExtPar_QMHd2: input scale of MHd2, in GeV."""
    qmhu2: Scalar[float]
    """QExtPar_QMHu2: input scale of MHu2, in GeV."""
    qmue: Scalar[float]
    """QExtPar_QMUE: input scale of mu, in GeV."""
    qma02: Scalar[float]
    """QExtPar_QMA02: input scale of mA^2, in GeV."""
    qtb: Scalar[float]
    """QExtPar_QTB: input scale of tan beta, in GeV."""
    qmsl: Scalar[float]
    """QExtPar_QMSL: input scale of MSL, in GeV."""
    qmse: Scalar[float]
    """QExtPar_QMSE: input scale of MSE, in GeV."""
    qmsq: Scalar[float]
    """QExtPar_QMSQ: input scale of MSQ, in GeV."""
    qmsu: Scalar[float]
    """QExtPar_QMSU: input scale of MSU, in GeV."""
    qmsd: Scalar[float]
    """QExtPar_QMSD: input scale of MSD, in GeV."""
    qmss: Elements[float]
    """QExtPar_QMSS(1..5): input scale of MSS, in GeV."""

class Mass(BlockView):
    """BLOCK MASS. Pole masses; a neutralino's may be negative."""

    mf: Elements[float]
    """Mass_Mf(1..4,1..3): fermion mass, in GeV."""
    mf_flat: Elements[float]
    """Mass_MfFlat(1..12): fermion mass, in GeV."""
    msf: Elements[float]
    """Mass_MSf(1..2,1..4,1..3): sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV."""
    msf_flat: Elements[float]
    """Mass_MSfFlat(1..24): sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV."""
    mz: Scalar[float]
    """Mass_MZ: Z mass, in GeV."""
    mw: Scalar[float]
    """Mass_MW: W mass, in GeV."""
    mh0: Scalar[float]
    """Mass_Mh0: light CP-even Higgs mass, in GeV."""
    mhh: Scalar[float]
    """Mass_MHH: heavy CP-even Higgs mass, in GeV."""
    ma0: Scalar[float]
    """Mass_MA0: CP-odd Higgs mass, in GeV."""
    mhp: Scalar[float]
    """Mass_MHp: charged Higgs mass, in GeV."""
    mneu: Elements[float]
    """Mass_MNeu(1..5): neutralino mass; the fifth is the NMSSM's (SLHA2), in GeV."""
    mcha: Elements[float]
    """Mass_MCha(1..2): chargino mass, in GeV."""
    mgl: Scalar[float]
    """Mass_MGl: gluino mass, in GeV."""
    mgrav: Scalar[float]
    """Mass_MGrav: gravitino mass, in GeV."""
    mh3: Scalar[float]
    """Mass_MH3: third CP-even Higgs mass of the NMSSM, in GeV."""
    ma2: Scalar[float]
    """Mass_MA2: second CP-odd Higgs mass of the NMSSM, in GeV."""
    msnua: Elements[float]
    """Mass_MSnuA(1..3): pseudoscalar sneutrino mass, in GeV."""
    mneumssm: Elements[float]
    """Mass_MNeuMSSM(1..4): the MSSM's four neutralino masses, in GeV."""
    mh1: Scalar[float]
    """Mass_MH1: light CP-even Higgs mass, in GeV."""
    mh2: Scalar[float]
    """Mass_MH2: heavy CP-even Higgs mass, in GeV."""
    ma1: Scalar[float]
    """Mass_MA1: CP-odd Higgs mass, in GeV."""

class NMix(BlockView):
    """BLOCK NMIX. Neutralino mixing."""

    zneu: Elements[float]
    """NMix_ZNeu(1..4,1..4): columns: bino, wino, higgsino 1, higgsino 2."""
    zneu_complex: Elements[complex]
    zneu_flat: Elements[float]
    """NMix_ZNeuFlat(1..16): columns: bino, wino, higgsino 1, higgsino 2."""
    zneu_flat_complex: Elements[complex]

class UMix(BlockView):
    """BLOCK UMIX. Chargino mixing U (negative states)."""

    ucha: Elements[float]
    """UMix_UCha(1..2,1..2): columns: wino, higgsino."""
    ucha_complex: Elements[complex]
    ucha_flat: Elements[float]
    """UMix_UChaFlat(1..4): columns: wino, higgsino."""
    ucha_flat_complex: Elements[complex]

class VMix(BlockView):
    """BLOCK VMIX. Chargino mixing V (positive states)."""

    vcha: Elements[float]
    """VMix_VCha(1..2,1..2): columns: wino, higgsino."""
    vcha_complex: Elements[complex]
    vcha_flat: Elements[float]
    """VMix_VChaFlat(1..4): columns: wino, higgsino."""
    vcha_flat_complex: Elements[complex]

class StauMix(BlockView):
    """BLOCK STAUMIX. Stau mixing."""

    usf: Elements[float]
    """StauMix_USf(1..2,1..2): columns: left, right."""
    usf_complex: Elements[complex]
    usf_flat: Elements[float]
    """StauMix_USfFlat(1..4): columns: left, right."""
    usf_flat_complex: Elements[complex]

class StopMix(BlockView):
    """BLOCK STOPMIX. Stop mixing."""

    usf: Elements[float]
    """StopMix_USf(1..2,1..2): columns: left, right."""
    usf_complex: Elements[complex]
    usf_flat: Elements[float]
    """StopMix_USfFlat(1..4): columns: left, right."""
    usf_flat_complex: Elements[complex]

class SbotMix(BlockView):
    """BLOCK SBOTMIX. Sbottom mixing."""

    usf: Elements[float]
    """SbotMix_USf(1..2,1..2): columns: left, right."""
    usf_complex: Elements[complex]
    usf_flat: Elements[float]
    """SbotMix_USfFlat(1..4): columns: left, right."""
    usf_flat_complex: Elements[complex]

class Alpha(BlockView):
    """BLOCK ALPHA. Higgs mixing."""

    alpha: Scalar[float]
    """Alpha_Alpha: CP-even Higgs mixing angle, in rad."""

class HMix(BlockView):
    """BLOCK HMIX. Higgs parameters."""

    q: Scalar[float]
    """HMix_Q: renormalisation scale, in GeV."""
    mue: Scalar[float]
    """HMix_MUE: mu, in GeV."""
    mue_complex: Scalar[complex]
    tb: Scalar[float]
    """HMix_TB: tan beta."""
    tb_complex: Scalar[complex]
    vev: Scalar[float]
    """HMix_VEV: Higgs vev, about 246, in GeV."""
    vev_complex: Scalar[complex]
    ma02: Scalar[float]
    """HMix_MA02: running mA^2, in GeV^2."""
    ma02_complex: Scalar[complex]

class Gauge(BlockView):
    """BLOCK GAUGE. Gauge couplings."""

    q: Scalar[float]
    """Gauge_Q: renormalisation scale, in GeV."""
    g1: Scalar[float]
    """Gauge_g1: hypercharge coupling g', not GUT-normalised."""
    g2: Scalar[float]
    """Gauge_g2: SU(2) coupling."""
    g3: Scalar[float]
    """Gauge_g3: SU(3) coupling."""

class MSoft(BlockView):
    """BLOCK MSOFT. Soft SUSY-breaking masses."""

    q: Scalar[float]
    """MSoft_Q: renormalisation scale, in GeV."""
    m1: Scalar[float]
    """MSoft_M1: bino mass, in GeV."""
    m1_complex: Scalar[complex]
    m2: Scalar[float]
    """MSoft_M2: wino mass, in GeV."""
    m2_complex: Scalar[complex]
    m3: Scalar[float]
    """MSoft_M3: gluino mass, in GeV."""
    m3_complex: Scalar[complex]
    mhd2: Scalar[float]
    """MSoft_MHd2: soft mass squared of H1, in GeV^2."""
    mhd2_complex: Scalar[complex]
    mhu2: Scalar[float]
    """MSoft_MHu2: soft mass squared of H2, in GeV^2."""
    mhu2_complex: Scalar[complex]
    msl: Elements[float]
    """MSoft_MSL(1..3): left slepton mass, in GeV."""
    msl_complex: Elements[complex]
    mse: Elements[float]
    """MSoft_MSE(1..3): right charged slepton mass, in GeV."""
    mse_complex: Elements[complex]
    msq: Elements[float]
    """MSoft_MSQ(1..3): left squark mass, in GeV."""
    msq_complex: Elements[complex]
    msu: Elements[float]
    """MSoft_MSU(1..3): right up-type squark mass, in GeV."""
    msu_complex: Elements[complex]
    msd: Elements[float]
    """MSoft_MSD(1..3): right down-type squark mass, in GeV."""
    msd_complex: Elements[complex]
    mss: Elements[float]
    """MSoft_MSS(1..3,1..5): sfermion soft mass, in GeV."""
    mss_complex: Elements[complex]
    mss_flat: Elements[float]
    """MSoft_MSSFlat(1..15): sfermion soft mass, in GeV."""
    mss_flat_complex: Elements[complex]

class Ae(BlockView):
    """BLOCK AE. Slepton trilinear couplings."""

    q: Scalar[float]
    """Ae_Q: renormalisation scale, in GeV."""
    af: Elements[float]
    """Ae_Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_complex: Elements[complex]
    af_flat: Elements[float]
    """Ae_AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_flat_complex: Elements[complex]
    atau: Scalar[float]
    """Ae_Atau: third-generation trilinear coupling, in GeV."""
    atau_complex: Scalar[complex]

class Au(BlockView):
    """BLOCK AU. Up-type trilinear couplings."""

    q: Scalar[float]
    """Au_Q: renormalisation scale, in GeV."""
    af: Elements[float]
    """Au_Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_complex: Elements[complex]
    af_flat: Elements[float]
    """Au_AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_flat_complex: Elements[complex]
    at: Scalar[float]
    """Au_At: third-generation trilinear coupling, in GeV."""
    at_complex: Scalar[complex]

class Ad(BlockView):
    """BLOCK AD. Down-type trilinear couplings."""

    q: Scalar[float]
    """Ad_Q: renormalisation scale, in GeV."""
    af: Elements[float]
    """Ad_Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_complex: Elements[complex]
    af_flat: Elements[float]
    """Ad_AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV."""
    af_flat_complex: Elements[complex]
    ab: Scalar[float]
    """Ad_Ab: third-generation trilinear coupling, in GeV."""
    ab_complex: Scalar[complex]

class Ye(BlockView):
    """BLOCK YE. Lepton Yukawa couplings."""

    q: Scalar[float]
    """Ye_Q: renormalisation scale, in GeV."""
    yf: Elements[float]
    """Ye_Yf(1..3,1..3): Yukawa coupling; absent means zero."""
    yf_complex: Elements[complex]
    yf_flat: Elements[float]
    """Ye_YfFlat(1..9): Yukawa coupling; absent means zero."""
    yf_flat_complex: Elements[complex]
    ytau: Scalar[float]
    """Ye_Ytau: third-generation Yukawa coupling."""
    ytau_complex: Scalar[complex]
    atau: Scalar[float]
    """Ye_Atau: third-generation Yukawa coupling, as Table 4 misprints it."""
    atau_complex: Scalar[complex]

class Yu(BlockView):
    """BLOCK YU. Up-type Yukawa couplings."""

    q: Scalar[float]
    """Yu_Q: renormalisation scale, in GeV."""
    yf: Elements[float]
    """Yu_Yf(1..3,1..3): Yukawa coupling; absent means zero."""
    yf_complex: Elements[complex]
    yf_flat: Elements[float]
    """Yu_YfFlat(1..9): Yukawa coupling; absent means zero."""
    yf_flat_complex: Elements[complex]
    yt: Scalar[float]
    """Yu_Yt: third-generation Yukawa coupling."""
    yt_complex: Scalar[complex]
    at: Scalar[float]
    """Yu_At: third-generation Yukawa coupling, as Table 4 misprints it."""
    at_complex: Scalar[complex]

class Yd(BlockView):
    """BLOCK YD. Down-type Yukawa couplings."""

    q: Scalar[float]
    """Yd_Q: renormalisation scale, in GeV."""
    yf: Elements[float]
    """Yd_Yf(1..3,1..3): Yukawa coupling; absent means zero."""
    yf_complex: Elements[complex]
    yf_flat: Elements[float]
    """Yd_YfFlat(1..9): Yukawa coupling; absent means zero."""
    yf_flat_complex: Elements[complex]
    yb: Scalar[float]
    """Yd_Yb: third-generation Yukawa coupling."""
    yb_complex: Scalar[complex]
    ab: Scalar[float]
    """Yd_Ab: third-generation Yukawa coupling, as Table 4 misprints it."""
    ab_complex: Scalar[complex]

class VCKMIn(BlockView):
    """BLOCK VCKMIN. Wolfenstein parameters of the CKM matrix."""

    lambda_: Scalar[float]
    """VCKMIn_lambda: Wolfenstein lambda."""
    a: Scalar[float]
    """VCKMIn_A: Wolfenstein A."""
    rhobar: Scalar[float]
    """VCKMIn_rhobar: Wolfenstein rho-bar (SPheno takes it as rho)."""
    etabar: Scalar[float]
    """VCKMIn_etabar: Wolfenstein eta-bar (SPheno takes it as eta)."""

class UPMNSIn(BlockView):
    """BLOCK UPMNSIN. Angles and phases of the PMNS matrix."""

    theta12: Scalar[float]
    """UPMNSIn_theta12: solar angle, in rad."""
    theta23: Scalar[float]
    """UPMNSIn_theta23: atmospheric angle, in rad."""
    theta13: Scalar[float]
    """UPMNSIn_theta13: reactor angle, in rad."""
    delta13: Scalar[float]
    """UPMNSIn_delta13: Dirac phase, in rad."""
    alpha1: Scalar[float]
    """UPMNSIn_alpha1: first Majorana phase, in rad."""
    alpha2: Scalar[float]
    """UPMNSIn_alpha2: second Majorana phase, in rad."""

class VCKM(BlockView):
    """BLOCK VCKM. Quark mixing."""

    q: Scalar[float]
    """VCKM_Q: renormalisation scale, in GeV."""
    vckm: Elements[float]
    """VCKM_VCKM(1..3,1..3): mixing matrix; absent means zero."""
    vckm_complex: Elements[complex]
    vckm_flat: Elements[float]
    """VCKM_VCKMFlat(1..9): mixing matrix; absent means zero."""
    vckm_flat_complex: Elements[complex]

class UPMNS(BlockView):
    """BLOCK UPMNS. Lepton mixing."""

    q: Scalar[float]
    """UPMNS_Q: renormalisation scale, in GeV."""
    upmns: Elements[float]
    """UPMNS_UPMNS(1..3,1..3): mixing matrix; absent means zero."""
    upmns_complex: Elements[complex]
    upmns_flat: Elements[float]
    """UPMNS_UPMNSFlat(1..9): mixing matrix; absent means zero."""
    upmns_flat_complex: Elements[complex]

class MSL2(BlockView):
    """BLOCK MSL2. Left slepton soft masses, super-PMNS basis."""

    q: Scalar[float]
    """MSL2_Q: renormalisation scale, in GeV."""
    msl2: Elements[float]
    """MSL2_MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msl2_complex: Elements[complex]
    msl2_flat: Elements[float]
    """MSL2_MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msl2_flat_complex: Elements[complex]

class MSE2(BlockView):
    """BLOCK MSE2. Right slepton soft masses, super-PMNS basis."""

    q: Scalar[float]
    """MSE2_Q: renormalisation scale, in GeV."""
    mse2: Elements[float]
    """MSE2_MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    mse2_complex: Elements[complex]
    mse2_flat: Elements[float]
    """MSE2_MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    mse2_flat_complex: Elements[complex]

class MSQ2(BlockView):
    """BLOCK MSQ2. Left squark soft masses, super-CKM basis."""

    q: Scalar[float]
    """MSQ2_Q: renormalisation scale, in GeV."""
    msq2: Elements[float]
    """MSQ2_MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msq2_complex: Elements[complex]
    msq2_flat: Elements[float]
    """MSQ2_MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msq2_flat_complex: Elements[complex]

class MSU2(BlockView):
    """BLOCK MSU2. Right up-type squark soft masses, super-CKM basis."""

    q: Scalar[float]
    """MSU2_Q: renormalisation scale, in GeV."""
    msu2: Elements[float]
    """MSU2_MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msu2_complex: Elements[complex]
    msu2_flat: Elements[float]
    """MSU2_MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msu2_flat_complex: Elements[complex]

class MSD2(BlockView):
    """BLOCK MSD2. Right down-type squark soft masses, super-CKM basis."""

    q: Scalar[float]
    """MSD2_Q: renormalisation scale, in GeV."""
    msd2: Elements[float]
    """MSD2_MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msd2_complex: Elements[complex]
    msd2_flat: Elements[float]
    """MSD2_MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2."""
    msd2_flat_complex: Elements[complex]

class MSL2In(BlockView):
    """BLOCK MSL2IN. Left slepton soft masses, super-PMNS basis: input."""

    msl2: Elements[float]
    """MSL2In_MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msl2_complex: Elements[complex]
    msl2_flat: Elements[float]
    """MSL2In_MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msl2_flat_complex: Elements[complex]

class MSE2In(BlockView):
    """BLOCK MSE2IN. Right slepton soft masses, super-PMNS basis: input."""

    mse2: Elements[float]
    """MSE2In_MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    mse2_complex: Elements[complex]
    mse2_flat: Elements[float]
    """MSE2In_MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    mse2_flat_complex: Elements[complex]

class MSQ2In(BlockView):
    """BLOCK MSQ2IN. Left squark soft masses, super-CKM basis: input."""

    msq2: Elements[float]
    """MSQ2In_MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msq2_complex: Elements[complex]
    msq2_flat: Elements[float]
    """MSQ2In_MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msq2_flat_complex: Elements[complex]

class MSU2In(BlockView):
    """BLOCK MSU2IN. Right up-type squark soft masses, super-CKM basis: input."""

    msu2: Elements[float]
    """MSU2In_MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msu2_complex: Elements[complex]
    msu2_flat: Elements[float]
    """MSU2In_MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msu2_flat_complex: Elements[complex]

class MSD2In(BlockView):
    """BLOCK MSD2IN. Right down-type squark soft masses, super-CKM basis: input."""

    msd2: Elements[float]
    """MSD2In_MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msd2_complex: Elements[complex]
    msd2_flat: Elements[float]
    """MSD2In_MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2."""
    msd2_flat_complex: Elements[complex]

class Te(BlockView):
    """BLOCK TE. Slepton trilinear terms."""

    q: Scalar[float]
    """Te_Q: renormalisation scale, in GeV."""
    tf: Elements[float]
    """Te_Tf(1..3,1..3): trilinear term; absent means zero, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """Te_TfFlat(1..9): trilinear term; absent means zero, in GeV."""
    tf_flat_complex: Elements[complex]

class Tu(BlockView):
    """BLOCK TU. Up-type trilinear terms."""

    q: Scalar[float]
    """Tu_Q: renormalisation scale, in GeV."""
    tf: Elements[float]
    """Tu_Tf(1..3,1..3): trilinear term; absent means zero, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """Tu_TfFlat(1..9): trilinear term; absent means zero, in GeV."""
    tf_flat_complex: Elements[complex]

class Td(BlockView):
    """BLOCK TD. Down-type trilinear terms."""

    q: Scalar[float]
    """Td_Q: renormalisation scale, in GeV."""
    tf: Elements[float]
    """Td_Tf(1..3,1..3): trilinear term; absent means zero, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """Td_TfFlat(1..9): trilinear term; absent means zero, in GeV."""
    tf_flat_complex: Elements[complex]

class TeIn(BlockView):
    """BLOCK TEIN. Slepton trilinear terms: input."""

    tf: Elements[float]
    """TeIn_Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """TeIn_TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_flat_complex: Elements[complex]

class TuIn(BlockView):
    """BLOCK TUIN. Up-type trilinear terms: input."""

    tf: Elements[float]
    """TuIn_Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """TuIn_TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_flat_complex: Elements[complex]

class TdIn(BlockView):
    """BLOCK TDIN. Down-type trilinear terms: input."""

    tf: Elements[float]
    """TdIn_Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """TdIn_TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV."""
    tf_flat_complex: Elements[complex]

class SelMix(BlockView):
    """BLOCK SELMIX. Charged slepton mixing, super-PMNS basis."""

    uasf: Elements[float]
    """SelMix_UASf(1..6,1..6): columns: three left generations, then three right."""
    uasf_complex: Elements[complex]
    uasf_flat: Elements[float]
    """SelMix_UASfFlat(1..36): columns: three left generations, then three right."""
    uasf_flat_complex: Elements[complex]

class USqMix(BlockView):
    """BLOCK USQMIX. Up-type squark mixing, super-CKM basis."""

    uasf: Elements[float]
    """USqMix_UASf(1..6,1..6): columns: three left generations, then three right."""
    uasf_complex: Elements[complex]
    uasf_flat: Elements[float]
    """USqMix_UASfFlat(1..36): columns: three left generations, then three right."""
    uasf_flat_complex: Elements[complex]

class DSqMix(BlockView):
    """BLOCK DSQMIX. Down-type squark mixing, super-CKM basis."""

    uasf: Elements[float]
    """DSqMix_UASf(1..6,1..6): columns: three left generations, then three right."""
    uasf_complex: Elements[complex]
    uasf_flat: Elements[float]
    """DSqMix_UASfFlat(1..36): columns: three left generations, then three right."""
    uasf_flat_complex: Elements[complex]

class SnuMix(BlockView):
    """BLOCK SNUMIX. Sneutrino mixing."""

    uasf: Elements[float]
    """SnuMix_UASf(1..3,1..3): columns: e, mu, tau sneutrino."""
    uasf_complex: Elements[complex]
    uasf_flat: Elements[float]
    """SnuMix_UASfFlat(1..9): columns: e, mu, tau sneutrino."""
    uasf_flat_complex: Elements[complex]

class SnSMix(BlockView):
    """BLOCK SNSMIX. Scalar sneutrino mixing."""

    us: Elements[float]
    """SnSMix_US(1..3,1..3): columns: e, mu, tau sneutrino."""
    us_complex: Elements[complex]
    us_flat: Elements[float]
    """SnSMix_USFlat(1..9): columns: e, mu, tau sneutrino."""
    us_flat_complex: Elements[complex]

class SnAMix(BlockView):
    """BLOCK SNAMIX. Pseudoscalar sneutrino mixing."""

    ua: Elements[float]
    """SnAMix_UA(1..3,1..3): columns: e, mu, tau sneutrino."""
    ua_complex: Elements[complex]
    ua_flat: Elements[float]
    """SnAMix_UAFlat(1..9): columns: e, mu, tau sneutrino."""
    ua_flat_complex: Elements[complex]

class RVLamLLE(BlockView):
    """BLOCK RVLAMLLE. LLE couplings lambda."""

    q: Scalar[float]
    """RVLamLLE_Q: renormalisation scale, in GeV."""
    lamlle: Elements[float]
    """RVLamLLE_lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero."""
    lamlle_complex: Elements[complex]
    lamlle_flat: Elements[float]
    """RVLamLLE_lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero."""
    lamlle_flat_complex: Elements[complex]

class RVTLLE(BlockView):
    """BLOCK RVTLLE. LLE soft terms."""

    q: Scalar[float]
    """RVTLLE_Q: renormalisation scale, in GeV."""
    tlle: Elements[float]
    """RVTLLE_TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV."""
    tlle_complex: Elements[complex]
    tlle_flat: Elements[float]
    """RVTLLE_TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV."""
    tlle_flat_complex: Elements[complex]

class RVLamLLEIn(BlockView):
    """BLOCK RVLAMLLEIN. LLE couplings lambda: input."""

    lamlle: Elements[float]
    """RVLamLLEIn_lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero."""
    lamlle_complex: Elements[complex]
    lamlle_flat: Elements[float]
    """RVLamLLEIn_lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero."""
    lamlle_flat_complex: Elements[complex]

class RVTLLEIn(BlockView):
    """BLOCK RVTLLEIN. LLE soft terms: input."""

    tlle: Elements[float]
    """RVTLLEIn_TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV."""
    tlle_complex: Elements[complex]
    tlle_flat: Elements[float]
    """RVTLLEIn_TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV."""
    tlle_flat_complex: Elements[complex]

class RVLamLQD(BlockView):
    """BLOCK RVLAMLQD. LQD couplings lambda'."""

    q: Scalar[float]
    """RVLamLQD_Q: renormalisation scale, in GeV."""
    lamlqd: Elements[float]
    """RVLamLQD_lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero."""
    lamlqd_complex: Elements[complex]
    lamlqd_flat: Elements[float]
    """RVLamLQD_lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero."""
    lamlqd_flat_complex: Elements[complex]

class RVTLQD(BlockView):
    """BLOCK RVTLQD. LQD soft terms."""

    q: Scalar[float]
    """RVTLQD_Q: renormalisation scale, in GeV."""
    tlqd: Elements[float]
    """RVTLQD_TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV."""
    tlqd_complex: Elements[complex]
    tlqd_flat: Elements[float]
    """RVTLQD_TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV."""
    tlqd_flat_complex: Elements[complex]

class RVLamLQDIn(BlockView):
    """BLOCK RVLAMLQDIN. LQD couplings lambda': input."""

    lamlqd: Elements[float]
    """RVLamLQDIn_lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero."""
    lamlqd_complex: Elements[complex]
    lamlqd_flat: Elements[float]
    """RVLamLQDIn_lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero."""
    lamlqd_flat_complex: Elements[complex]

class RVTLQDIn(BlockView):
    """BLOCK RVTLQDIN. LQD soft terms: input."""

    tlqd: Elements[float]
    """RVTLQDIn_TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV."""
    tlqd_complex: Elements[complex]
    tlqd_flat: Elements[float]
    """RVTLQDIn_TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV."""
    tlqd_flat_complex: Elements[complex]

class RVLamUDD(BlockView):
    """BLOCK RVLAMUDD. UDD couplings lambda''."""

    q: Scalar[float]
    """RVLamUDD_Q: renormalisation scale, in GeV."""
    lamudd: Elements[float]
    """RVLamUDD_lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero."""
    lamudd_complex: Elements[complex]
    lamudd_flat: Elements[float]
    """RVLamUDD_lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero."""
    lamudd_flat_complex: Elements[complex]

class RVTUDD(BlockView):
    """BLOCK RVTUDD. UDD soft terms."""

    q: Scalar[float]
    """RVTUDD_Q: renormalisation scale, in GeV."""
    tudd: Elements[float]
    """RVTUDD_TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV."""
    tudd_complex: Elements[complex]
    tudd_flat: Elements[float]
    """RVTUDD_TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV."""
    tudd_flat_complex: Elements[complex]

class RVLamUDDIn(BlockView):
    """BLOCK RVLAMUDDIN. UDD couplings lambda'': input."""

    lamudd: Elements[float]
    """RVLamUDDIn_lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero."""
    lamudd_complex: Elements[complex]
    lamudd_flat: Elements[float]
    """RVLamUDDIn_lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero."""
    lamudd_flat_complex: Elements[complex]

class RVTUDDIn(BlockView):
    """BLOCK RVTUDDIN. UDD soft terms: input."""

    tudd: Elements[float]
    """RVTUDDIn_TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV."""
    tudd_complex: Elements[complex]
    tudd_flat: Elements[float]
    """RVTUDDIn_TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV."""
    tudd_flat_complex: Elements[complex]

class RVKappa(BlockView):
    """BLOCK RVKAPPA. Superpotential bilinears of L_i and H2."""

    q: Scalar[float]
    """RVKappa_Q: renormalisation scale, in GeV."""
    kappa: Elements[float]
    """RVKappa_kappa(1..3): term of generation i; absent means zero, in GeV."""
    kappa_complex: Elements[complex]

class RVD(BlockView):
    """BLOCK RVD. Soft bilinears of L_i and H2."""

    q: Scalar[float]
    """RVD_Q: renormalisation scale, in GeV."""
    d: Elements[float]
    """RVD_D(1..3): term of generation i; absent means zero, in GeV^2."""
    d_complex: Elements[complex]

class RVSnVEV(BlockView):
    """BLOCK RVSNVEV. Sneutrino vevs."""

    q: Scalar[float]
    """RVSnVEV_Q: renormalisation scale, in GeV."""
    vev: Elements[float]
    """RVSnVEV_VEV(1..3): term of generation i; absent means zero, in GeV."""
    vev_complex: Elements[complex]

class RVM2LH1(BlockView):
    """BLOCK RVM2LH1. Soft mixing of sleptons and H1."""

    q: Scalar[float]
    """RVM2LH1_Q: renormalisation scale, in GeV."""
    m2lh1: Elements[float]
    """RVM2LH1_M2LH1(1..3): term of generation i; absent means zero, in GeV^2."""
    m2lh1_complex: Elements[complex]

class RVKappaIn(BlockView):
    """BLOCK RVKAPPAIN. Superpotential bilinears of L_i and H2: input."""

    kappa: Elements[float]
    """RVKappaIn_kappa(1..3): term of generation i; absent means zero, in GeV."""
    kappa_complex: Elements[complex]

class RVDIn(BlockView):
    """BLOCK RVDIN. Soft bilinears of L_i and H2: input."""

    d: Elements[float]
    """RVDIn_D(1..3): term of generation i; absent means zero, in GeV^2."""
    d_complex: Elements[complex]

class RVSnVEVIn(BlockView):
    """BLOCK RVSNVEVIN. Sneutrino vevs: input."""

    vev: Elements[float]
    """RVSnVEVIn_VEV(1..3): term of generation i; absent means zero, in GeV."""
    vev_complex: Elements[complex]

class RVM2LH1In(BlockView):
    """BLOCK RVM2LH1IN. Soft mixing of sleptons and H1: input."""

    m2lh1: Elements[float]
    """RVM2LH1In_M2LH1(1..3): term of generation i; absent means zero, in GeV^2."""
    m2lh1_complex: Elements[complex]

class RVNMix(BlockView):
    """BLOCK RVNMIX. Neutrino and neutralino mixing."""

    zneu: Elements[float]
    """RVNMix_ZNeu(1..7,1..7): columns: three neutrinos, then as in NMIX."""
    zneu_complex: Elements[complex]
    zneu_flat: Elements[float]
    """RVNMix_ZNeuFlat(1..49): columns: three neutrinos, then as in NMIX."""
    zneu_flat_complex: Elements[complex]

class RVUMix(BlockView):
    """BLOCK RVUMIX. Lepton and chargino mixing U."""

    ucha: Elements[float]
    """RVUMix_UCha(1..5,1..5): columns: e, mu, tau, wino, higgsino."""
    ucha_complex: Elements[complex]
    ucha_flat: Elements[float]
    """RVUMix_UChaFlat(1..25): columns: e, mu, tau, wino, higgsino."""
    ucha_flat_complex: Elements[complex]

class RVVMix(BlockView):
    """BLOCK RVVMIX. Lepton and chargino mixing V."""

    vcha: Elements[float]
    """RVVMix_VCha(1..5,1..5): columns: e, mu, tau, wino, higgsino."""
    vcha_complex: Elements[complex]
    vcha_flat: Elements[float]
    """RVVMix_VChaFlat(1..25): columns: e, mu, tau, wino, higgsino."""
    vcha_flat_complex: Elements[complex]

class RVHMix(BlockView):
    """BLOCK RVHMIX. CP-even Higgs and sneutrino mixing."""

    uh: Elements[float]
    """RVHMix_UH(1..5,1..5): columns: real parts of H1, H2, three sneutrinos."""
    uh_complex: Elements[complex]
    uh_flat: Elements[float]
    """RVHMix_UHFlat(1..25): columns: real parts of H1, H2, three sneutrinos."""
    uh_flat_complex: Elements[complex]

class RVAMix(BlockView):
    """BLOCK RVAMIX. CP-odd Higgs and sneutrino mixing."""

    ua: Elements[float]
    """RVAMix_UA(1..5,1..5): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first."""
    ua_complex: Elements[complex]
    ua_flat: Elements[float]
    """RVAMix_UAFlat(1..25): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first."""
    ua_flat_complex: Elements[complex]

class RVLMix(BlockView):
    """BLOCK RVLMIX. Charged Higgs and slepton mixing."""

    clep: Elements[float]
    """RVLMix_CLep(1..8,1..8): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first."""
    clep_complex: Elements[complex]
    clep_flat: Elements[float]
    """RVLMix_CLepFlat(1..64): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first."""
    clep_flat_complex: Elements[complex]

class CVHMix(BlockView):
    """BLOCK CVHMIX. Neutral Higgs mixing with CP violation."""

    uh: Elements[float]
    """CVHMix_UH(1..4,1..4): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)."""
    uh_complex: Elements[complex]
    uh_flat: Elements[float]
    """CVHMix_UHFlat(1..16): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A)."""
    uh_flat_complex: Elements[complex]

class NMSSMRun(BlockView):
    """BLOCK NMSSMRUN. NMSSM parameters."""

    q: Scalar[float]
    """NMSSMRun_Q: renormalisation scale, in GeV."""
    lambda_: Scalar[float]
    """NMSSMRun_lambda: singlet-Higgs coupling of the NMSSM."""
    lambda_complex: Scalar[complex]
    kappa: Scalar[float]
    """NMSSMRun_kappa: singlet self-coupling."""
    kappa_complex: Scalar[complex]
    alambda: Scalar[float]
    """NMSSMRun_Alambda: soft trilinear of lambda, in GeV."""
    alambda_complex: Scalar[complex]
    akappa: Scalar[float]
    """NMSSMRun_Akappa: soft trilinear of kappa, in GeV."""
    akappa_complex: Scalar[complex]
    lambdas: Scalar[float]
    """NMSSMRun_lambdaS: lambda times the singlet vev, in GeV."""
    lambdas_complex: Scalar[complex]
    xif: Scalar[float]
    """NMSSMRun_xiF: superpotential tadpole, in GeV^2."""
    xif_complex: Scalar[complex]
    xis: Scalar[float]
    """NMSSMRun_xiS: soft tadpole, in GeV^3."""
    xis_complex: Scalar[complex]
    mueprime: Scalar[float]
    """NMSSMRun_MUEprime: singlet mass term, in GeV."""
    mueprime_complex: Scalar[complex]
    ms2prime: Scalar[float]
    """NMSSMRun_mS2prime: soft singlet bilinear, in GeV^2."""
    ms2prime_complex: Scalar[complex]
    ms2: Scalar[float]
    """NMSSMRun_mS2: soft singlet mass squared, in GeV^2."""
    ms2_complex: Scalar[complex]

class NMHMix(BlockView):
    """BLOCK NMHMIX. CP-even Higgs mixing of the NMSSM."""

    uh: Elements[float]
    """NMHMix_UH(1..3,1..3): columns: real parts of H1, H2, singlet."""
    uh_complex: Elements[complex]
    uh_flat: Elements[float]
    """NMHMix_UHFlat(1..9): columns: real parts of H1, H2, singlet."""
    uh_flat_complex: Elements[complex]

class NMAMix(BlockView):
    """BLOCK NMAMIX. CP-odd Higgs mixing of the NMSSM."""

    ua: Elements[float]
    """NMAMix_UA(1..3,1..3): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row."""
    ua_complex: Elements[complex]
    ua_flat: Elements[float]
    """NMAMix_UAFlat(1..9): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row."""
    ua_flat_complex: Elements[complex]

class NMNMix(BlockView):
    """BLOCK NMNMIX. Neutralino mixing of the NMSSM."""

    zneu: Elements[float]
    """NMNMix_ZNeu(1..5,1..5): columns: as in NMIX, then singlino."""
    zneu_complex: Elements[complex]
    zneu_flat: Elements[float]
    """NMNMix_ZNeuFlat(1..25): columns: as in NMIX, then singlino."""
    zneu_flat_complex: Elements[complex]

class QNumbers(BlockView):
    """BLOCK QNUMBERS. Quantum numbers of a new particle, whose name is the header's comment."""

    charge3: Scalar[int]
    """QNumbers_Charge3: three times the electric charge."""
    spin: Scalar[int]
    """QNumbers_Spin: number of spin states, 2S+1."""
    colour: Scalar[int]
    """QNumbers_Colour: colour representation."""
    hasanti: Scalar[int]
    """QNumbers_HasAnti: 0 if self-conjugate, 1 if not."""

class FModSel(BlockView):
    """BLOCK FMODSEL. Model selection of a flavour program."""

    model: Scalar[int]
    """FModSel_Model: model."""
    cpv: Scalar[int]
    """FModSel_CPV: CP violation."""

class FMassRow(NamedTuple):
    """BLOCK FMASS. Masses of quarks and hadrons."""

    particle: int
    """PDG code."""
    mass: float | None
    """mass."""
    scheme: int | None
    """renormalisation scheme; 0 is the pole mass."""
    scale: float | None
    """renormalisation scale, or 0."""

class FLifeRow(NamedTuple):
    """BLOCK FLIFE. Lifetimes."""

    particle: int
    """PDG code."""
    lifetime: float | None
    """lifetime."""

class FConstRow(NamedTuple):
    """BLOCK FCONST. Decay constants."""

    particle: int
    """PDG code."""
    number: int
    """which of the meson's constants."""
    value: float | None
    """decay constant."""
    scheme: int | None
    """renormalisation scheme."""
    scale: float | None
    """renormalisation scale, or 0."""

class FBagRow(NamedTuple):
    """BLOCK FBAG. Bag parameters."""

    particle: int
    """PDG code."""
    number: int
    """which operator."""
    value: float | None
    """bag parameter."""
    scheme: int | None
    """renormalisation scheme."""
    scale: float | None
    """renormalisation scale, or 0."""

class FConstRatioRow(NamedTuple):
    """BLOCK FCONSTRATIO. Ratios of decay constants."""

    particle1: int
    """PDG code of the numerator."""
    particle2: int
    """PDG code of the denominator."""
    number1: int
    """which constant of the first meson."""
    number2: int
    """which constant of the second meson."""
    ratio: float | None
    """first constant over second."""
    scheme: int | None
    """renormalisation scheme."""
    scale: float | None
    """renormalisation scale, or 0."""

class FWCoefRow(NamedTuple):
    """BLOCK FWCOEF. Wilson coefficients."""

    fields: int
    """the operator's fermions, two digits each."""
    operator: int
    """Lorentz and colour structure."""
    order: int
    """perturbative order."""
    part: int
    """0 Standard Model, 1 new physics, 2 their sum."""
    value: float | None
    """Wilson coefficient."""

class FObsRow(NamedTuple):
    """BLOCK FOBS. Flavour observables."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """1 branching ratio, 2 its ratio to the Standard Model, 4 isospin asymmetry."""
    value: float | None
    """prediction."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FObsSMRow(NamedTuple):
    """BLOCK FOBSSM. Flavour observables in the Standard Model."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """1 branching ratio, 2 its ratio to the Standard Model, 4 isospin asymmetry."""
    value: float | None
    """prediction."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FObsErrRow(NamedTuple):
    """BLOCK FOBSERR. Uncertainties of flavour observables."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """as in FOBS."""
    minus: float | None
    """lower uncertainty."""
    plus: float | None
    """upper uncertainty."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FObsSMErrRow(NamedTuple):
    """BLOCK FOBSSMERR. Uncertainties of flavour observables in the Standard Model."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """as in FOBS."""
    minus: float | None
    """lower uncertainty."""
    plus: float | None
    """upper uncertainty."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FParamRow(NamedTuple):
    """BLOCK FPARAM. Process-dependent flavour parameters."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """which parameter."""
    value: float | None
    """parameter."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FParamErrRow(NamedTuple):
    """BLOCK FPARAMERR. Uncertainties of process-dependent flavour parameters."""

    parent: int
    """PDG code of the decaying particle."""
    kind: int
    """which parameter."""
    minus: float | None
    """lower uncertainty."""
    plus: float | None
    """upper uncertainty."""
    scale: float | None
    """scale q, or 0."""
    daughters: tuple[int, ...]
    """PDG codes of the final state."""

class FDipoleRow(NamedTuple):
    """BLOCK FDIPOLE. Electric and magnetic dipole moments."""

    particle: int
    """PDG code."""
    kind: int
    """1 electric, 2 magnetic."""
    part: int
    """0 Standard Model, 1 new physics, 2 their sum."""
    value: float | None
    """dipole moment."""

class HiggsCouplingsBosonsRow(NamedTuple):
    """BLOCK HIGGSCOUPLINGSBOSONS. Higgs couplings to bosons."""

    coupling: float | None
    """coupling relative to the Standard Model."""
    particles: tuple[int, ...]
    """PDG codes at the vertex, the Higgs boson first."""

class HiggsBoundsInputHiggsCouplingsBosonsRow(NamedTuple):
    """BLOCK HIGGSBOUNDSINPUTHIGGSCOUPLINGSBOSONS. Squared Higgs couplings to bosons."""

    coupling: float | None
    """squared coupling relative to the Standard Model."""
    particles: tuple[int, ...]
    """PDG codes at the vertex, the Higgs boson first."""

class HiggsCouplingsFermionsRow(NamedTuple):
    """BLOCK HIGGSCOUPLINGSFERMIONS. Higgs couplings to fermions."""

    scalar: float | None
    """relative scalar coupling."""
    pseudoscalar: float | None
    """relative pseudoscalar coupling."""
    particles: tuple[int, ...]
    """PDG codes at the vertex, the Higgs boson first."""

class HiggsBoundsInputHiggsCouplingsFermionsRow(NamedTuple):
    """BLOCK HIGGSBOUNDSINPUTHIGGSCOUPLINGSFERMIONS. Squared Higgs couplings to fermions."""

    scalar: float | None
    """squared relative scalar coupling."""
    pseudoscalar: float | None
    """squared relative pseudoscalar coupling."""
    particles: tuple[int, ...]
    """PDG codes at the vertex, the Higgs boson first."""

class EffHiggsCouplingsRow(NamedTuple):
    """BLOCK EFFHIGGSCOUPLINGS. Loop-induced Higgs couplings."""

    higgs: int
    """PDG code of the Higgs boson."""
    boson1: int
    """PDG code of the first vector boson."""
    boson2: int
    """PDG code of the second vector boson."""
    coupling: float | None
    """effective coupling."""

class DMass(BlockView):
    """BLOCK DMASS. Uncertainties of the Higgs masses."""

    q: Scalar[float]
    """DMass_Q: scale, in GeV."""
    deltamh0: Scalar[float]
    """DMass_DeltaMh0: uncertainty of Mh0, in GeV."""
    deltamhh: Scalar[float]
    """DMass_DeltaMHH: uncertainty of MHH, in GeV."""
    deltama0: Scalar[float]
    """DMass_DeltaMA0: uncertainty of MA0, in GeV."""
    deltamhp: Scalar[float]
    """DMass_DeltaMHp: uncertainty of MHp, in GeV."""

class DAlpha(BlockView):
    """BLOCK DALPHA. Uncertainty of the Higgs mixing angle."""

    deltaalpha: Scalar[float]
    """DAlpha_DeltaAlpha: uncertainty of ALPHA, in rad."""

class PrecObs(BlockView):
    """BLOCK PRECOBS. Precision observables."""

    deltar: Scalar[float]
    """PrecObs_DeltaR: Delta r."""
    deltarho: Scalar[float]
    """PrecObs_DeltaRho: Delta rho."""
    mwmssm: Scalar[float]
    """PrecObs_MWMSSM: W mass in the MSSM, in GeV."""
    mwsm: Scalar[float]
    """PrecObs_MWSM: W mass in the Standard Model, in GeV."""
    sw2effmssm: Scalar[float]
    """PrecObs_SW2effMSSM: effective sin^2 theta_W in the MSSM."""
    sw2effsm: Scalar[float]
    """PrecObs_SW2effSM: effective sin^2 theta_W in the Standard Model."""
    gminus2mu: Scalar[float]
    """PrecObs_gminus2mu: anomalous magnetic moment of the muon."""
    edmeth: Scalar[float]
    """PrecObs_EDMeTh: electric dipole moment of the electron, from thallium."""
    edmn: Scalar[float]
    """PrecObs_EDMn: electric dipole moment of the neutron."""
    edmhg: Scalar[float]
    """PrecObs_EDMHg: electric dipole moment of mercury."""
    bsgammamssm: Scalar[float]
    """PrecObs_bsgammaMSSM: BR(B -> Xs gamma) in the MSSM."""
    bsgammasm: Scalar[float]
    """PrecObs_bsgammaSM: BR(B -> Xs gamma) in the Standard Model."""
    deltamsmssm: Scalar[float]
    """PrecObs_DeltaMsMSSM: Bs mass difference in the MSSM."""
    deltamssm: Scalar[float]
    """PrecObs_DeltaMsSM: Bs mass difference in the Standard Model."""
    bsmumumssm: Scalar[float]
    """PrecObs_BsmumuMSSM: BR(Bs -> mu mu) in the MSSM."""
    bsmumusm: Scalar[float]
    """PrecObs_BsmumuSM: BR(Bs -> mu mu) in the Standard Model."""

class SfMix(Members):
    """STAUMIX, STOPMIX, SBOTMIX as one; the last index picks the block."""

    usf: Elements[float]
    """SfMix_USf(1..2,1..2,2..4): columns: left, right."""
    usf_complex: Elements[complex]
    usf_flat: Elements[float]
    """SfMix_USfFlat(1..4,2..4): columns: left, right."""
    usf_flat_complex: Elements[complex]

class Af(Members):
    """AE, AU, AD as one; the last index picks the block."""

    q: Elements[float]
    """Af_Q(2..4): renormalisation scale, in GeV."""
    af: Elements[float]
    """Af_Af(2..4): third-generation trilinear coupling, in GeV."""
    af_complex: Elements[complex]
    af_flat: Elements[float]
    """Af_AfFlat(1..9,2..4): trilinear coupling, A = T/Y, in GeV."""
    af_flat_complex: Elements[complex]

class Yf(Members):
    """YE, YU, YD as one; the last index picks the block."""

    q: Elements[float]
    """Yf_Q(2..4): renormalisation scale, in GeV."""
    yf: Elements[float]
    """Yf_Yf(2..4): third-generation Yukawa coupling."""
    yf_complex: Elements[complex]
    af: Elements[float]
    """Yf_Af(2..4): third-generation Yukawa coupling, as Table 4 misprints it."""
    af_complex: Elements[complex]
    yf_flat: Elements[float]
    """Yf_YfFlat(1..9,2..4): Yukawa coupling."""
    yf_flat_complex: Elements[complex]

class MSS2(Members):
    """MSL2, MSE2, MSQ2, MSU2, MSD2 as one; the last index picks the block."""

    q: Elements[float]
    """MSS2_Q(1..5): renormalisation scale, in GeV."""
    mss2: Elements[float]
    """MSS2_MSS2(1..3,1..3,1..5): soft mass squared, in GeV^2."""
    mss2_complex: Elements[complex]
    mss2_flat: Elements[float]
    """MSS2_MSS2Flat(1..9,1..5): soft mass squared, in GeV^2."""
    mss2_flat_complex: Elements[complex]

class MSS2In(Members):
    """MSL2IN, MSE2IN, MSQ2IN, MSU2IN, MSD2IN as one; the last index picks the block."""

    mss2: Elements[float]
    """MSS2In_MSS2(1..3,1..3,1..5): soft mass squared, in GeV^2."""
    mss2_complex: Elements[complex]
    mss2_flat: Elements[float]
    """MSS2In_MSS2Flat(1..9,1..5): soft mass squared, in GeV^2."""
    mss2_flat_complex: Elements[complex]

class Tf(Members):
    """TE, TU, TD as one; the last index picks the block."""

    q: Elements[float]
    """Tf_Q(2..4): renormalisation scale, in GeV."""
    tf: Elements[float]
    """Tf_Tf(1..3,1..3,2..4): trilinear term, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """Tf_TfFlat(1..9,2..4): trilinear term, in GeV."""
    tf_flat_complex: Elements[complex]

class TfIn(Members):
    """TEIN, TUIN, TDIN as one; the last index picks the block."""

    tf: Elements[float]
    """TfIn_Tf(1..3,1..3,2..4): trilinear term, in GeV."""
    tf_complex: Elements[complex]
    tf_flat: Elements[float]
    """TfIn_TfFlat(1..9,2..4): trilinear term, in GeV."""
    tf_flat_complex: Elements[complex]

class ASfMix(Members):
    """SELMIX, USQMIX, DSQMIX as one; the last index picks the block."""

    uasf: Elements[float]
    """ASfMix_UASf(1..6,1..6,2..4): columns: three left generations, then three right."""
    uasf_complex: Elements[complex]
    uasf_flat: Elements[float]
    """ASfMix_UASfFlat(1..36,2..4): columns: three left generations, then three right."""
    uasf_flat_complex: Elements[complex]

class Accessors:
    """An attribute for each block and group of the Accord."""

    __slots__ = ("_document",)
    _document: _native.Document
    spinfo: Accessor[SPInfo]
    """BLOCK SPINFO. Spectrum program."""
    dcinfo: Accessor[DCInfo]
    """BLOCK DCINFO. Decay program."""
    fcinfo: Accessor[FCInfo]
    """BLOCK FCINFO. Flavour program."""
    modsel: Accessor[ModSel]
    """BLOCK MODSEL. Model selection."""
    sminputs: Accessor[SMInputs]
    """BLOCK SMINPUTS. Standard Model inputs."""
    minpar: Accessor[MinPar]
    """BLOCK MINPAR. Inputs of the minimal model that MODSEL selects."""
    imminpar: Accessor[MinPar]
    """BLOCK IMMINPAR. Imaginary parts of MINPAR."""
    extpar: Accessor[ExtPar]
    """BLOCK EXTPAR. Inputs of non-minimal models, which override MINPAR."""
    imextpar: Accessor[ExtPar]
    """BLOCK IMEXTPAR. Imaginary parts of EXTPAR."""
    qextpar: Accessor[QExtPar]
    """BLOCK QEXTPAR. Separate input scales for single entries of EXTPAR."""
    mass: Accessor[Mass]
    """BLOCK MASS. Pole masses; a neutralino's may be negative."""
    nmix: Accessor[NMix]
    """BLOCK NMIX. Neutralino mixing."""
    imnmix: Accessor[NMix]
    """BLOCK IMNMIX. Imaginary parts of NMIX."""
    umix: Accessor[UMix]
    """BLOCK UMIX. Chargino mixing U (negative states)."""
    vmix: Accessor[VMix]
    """BLOCK VMIX. Chargino mixing V (positive states)."""
    imumix: Accessor[UMix]
    """BLOCK IMUMIX. Imaginary parts of UMIX."""
    imvmix: Accessor[VMix]
    """BLOCK IMVMIX. Imaginary parts of VMIX."""
    staumix: Accessor[StauMix]
    """BLOCK STAUMIX. Stau mixing."""
    stopmix: Accessor[StopMix]
    """BLOCK STOPMIX. Stop mixing."""
    sbotmix: Accessor[SbotMix]
    """BLOCK SBOTMIX. Sbottom mixing."""
    imstaumix: Accessor[StauMix]
    """BLOCK IMSTAUMIX. Imaginary parts of STAUMIX."""
    imstopmix: Accessor[StopMix]
    """BLOCK IMSTOPMIX. Imaginary parts of STOPMIX."""
    imsbotmix: Accessor[SbotMix]
    """BLOCK IMSBOTMIX. Imaginary parts of SBOTMIX."""
    alpha: Accessor[Alpha]
    """BLOCK ALPHA. Higgs mixing."""
    hmix: Accessor[HMix]
    """BLOCK HMIX. Higgs parameters."""
    imhmix: Accessor[HMix]
    """BLOCK IMHMIX. Imaginary parts of HMIX."""
    gauge: Accessor[Gauge]
    """BLOCK GAUGE. Gauge couplings."""
    msoft: Accessor[MSoft]
    """BLOCK MSOFT. Soft SUSY-breaking masses."""
    immsoft: Accessor[MSoft]
    """BLOCK IMMSOFT. Imaginary parts of MSOFT."""
    ae: Accessor[Ae]
    """BLOCK AE. Slepton trilinear couplings."""
    au: Accessor[Au]
    """BLOCK AU. Up-type trilinear couplings."""
    ad: Accessor[Ad]
    """BLOCK AD. Down-type trilinear couplings."""
    imae: Accessor[Ae]
    """BLOCK IMAE. Imaginary parts of AE."""
    imau: Accessor[Au]
    """BLOCK IMAU. Imaginary parts of AU."""
    imad: Accessor[Ad]
    """BLOCK IMAD. Imaginary parts of AD."""
    ye: Accessor[Ye]
    """BLOCK YE. Lepton Yukawa couplings."""
    yu: Accessor[Yu]
    """BLOCK YU. Up-type Yukawa couplings."""
    yd: Accessor[Yd]
    """BLOCK YD. Down-type Yukawa couplings."""
    imye: Accessor[Ye]
    """BLOCK IMYE. Imaginary parts of YE."""
    imyu: Accessor[Yu]
    """BLOCK IMYU. Imaginary parts of YU."""
    imyd: Accessor[Yd]
    """BLOCK IMYD. Imaginary parts of YD."""
    vckmin: Accessor[VCKMIn]
    """BLOCK VCKMIN. Wolfenstein parameters of the CKM matrix."""
    upmnsin: Accessor[UPMNSIn]
    """BLOCK UPMNSIN. Angles and phases of the PMNS matrix."""
    vckm: Accessor[VCKM]
    """BLOCK VCKM. Quark mixing."""
    upmns: Accessor[UPMNS]
    """BLOCK UPMNS. Lepton mixing."""
    imvckm: Accessor[VCKM]
    """BLOCK IMVCKM. Imaginary parts of VCKM."""
    imupmns: Accessor[UPMNS]
    """BLOCK IMUPMNS. Imaginary parts of UPMNS."""
    msl2: Accessor[MSL2]
    """BLOCK MSL2. Left slepton soft masses, super-PMNS basis."""
    mse2: Accessor[MSE2]
    """BLOCK MSE2. Right slepton soft masses, super-PMNS basis."""
    msq2: Accessor[MSQ2]
    """BLOCK MSQ2. Left squark soft masses, super-CKM basis."""
    msu2: Accessor[MSU2]
    """BLOCK MSU2. Right up-type squark soft masses, super-CKM basis."""
    msd2: Accessor[MSD2]
    """BLOCK MSD2. Right down-type squark soft masses, super-CKM basis."""
    msl2in: Accessor[MSL2In]
    """BLOCK MSL2IN. Left slepton soft masses, super-PMNS basis: input."""
    mse2in: Accessor[MSE2In]
    """BLOCK MSE2IN. Right slepton soft masses, super-PMNS basis: input."""
    msq2in: Accessor[MSQ2In]
    """BLOCK MSQ2IN. Left squark soft masses, super-CKM basis: input."""
    msu2in: Accessor[MSU2In]
    """BLOCK MSU2IN. Right up-type squark soft masses, super-CKM basis: input."""
    msd2in: Accessor[MSD2In]
    """BLOCK MSD2IN. Right down-type squark soft masses, super-CKM basis: input."""
    immsl2: Accessor[MSL2]
    """BLOCK IMMSL2. Imaginary parts of MSL2."""
    immse2: Accessor[MSE2]
    """BLOCK IMMSE2. Imaginary parts of MSE2."""
    immsq2: Accessor[MSQ2]
    """BLOCK IMMSQ2. Imaginary parts of MSQ2."""
    immsu2: Accessor[MSU2]
    """BLOCK IMMSU2. Imaginary parts of MSU2."""
    immsd2: Accessor[MSD2]
    """BLOCK IMMSD2. Imaginary parts of MSD2."""
    immsl2in: Accessor[MSL2In]
    """BLOCK IMMSL2IN. Imaginary parts of MSL2IN."""
    immse2in: Accessor[MSE2In]
    """BLOCK IMMSE2IN. Imaginary parts of MSE2IN."""
    immsq2in: Accessor[MSQ2In]
    """BLOCK IMMSQ2IN. Imaginary parts of MSQ2IN."""
    immsu2in: Accessor[MSU2In]
    """BLOCK IMMSU2IN. Imaginary parts of MSU2IN."""
    immsd2in: Accessor[MSD2In]
    """BLOCK IMMSD2IN. Imaginary parts of MSD2IN."""
    te: Accessor[Te]
    """BLOCK TE. Slepton trilinear terms."""
    tu: Accessor[Tu]
    """BLOCK TU. Up-type trilinear terms."""
    td: Accessor[Td]
    """BLOCK TD. Down-type trilinear terms."""
    tein: Accessor[TeIn]
    """BLOCK TEIN. Slepton trilinear terms: input."""
    tuin: Accessor[TuIn]
    """BLOCK TUIN. Up-type trilinear terms: input."""
    tdin: Accessor[TdIn]
    """BLOCK TDIN. Down-type trilinear terms: input."""
    imte: Accessor[Te]
    """BLOCK IMTE. Imaginary parts of TE."""
    imtu: Accessor[Tu]
    """BLOCK IMTU. Imaginary parts of TU."""
    imtd: Accessor[Td]
    """BLOCK IMTD. Imaginary parts of TD."""
    imtein: Accessor[TeIn]
    """BLOCK IMTEIN. Imaginary parts of TEIN."""
    imtuin: Accessor[TuIn]
    """BLOCK IMTUIN. Imaginary parts of TUIN."""
    imtdin: Accessor[TdIn]
    """BLOCK IMTDIN. Imaginary parts of TDIN."""
    selmix: Accessor[SelMix]
    """BLOCK SELMIX. Charged slepton mixing, super-PMNS basis."""
    usqmix: Accessor[USqMix]
    """BLOCK USQMIX. Up-type squark mixing, super-CKM basis."""
    dsqmix: Accessor[DSqMix]
    """BLOCK DSQMIX. Down-type squark mixing, super-CKM basis."""
    imselmix: Accessor[SelMix]
    """BLOCK IMSELMIX. Imaginary parts of SELMIX."""
    imusqmix: Accessor[USqMix]
    """BLOCK IMUSQMIX. Imaginary parts of USQMIX."""
    imdsqmix: Accessor[DSqMix]
    """BLOCK IMDSQMIX. Imaginary parts of DSQMIX."""
    snumix: Accessor[SnuMix]
    """BLOCK SNUMIX. Sneutrino mixing."""
    imsnumix: Accessor[SnuMix]
    """BLOCK IMSNUMIX. Imaginary parts of SNUMIX."""
    snsmix: Accessor[SnSMix]
    """BLOCK SNSMIX. Scalar sneutrino mixing."""
    snamix: Accessor[SnAMix]
    """BLOCK SNAMIX. Pseudoscalar sneutrino mixing."""
    imsnsmix: Accessor[SnSMix]
    """BLOCK IMSNSMIX. Imaginary parts of SNSMIX."""
    imsnamix: Accessor[SnAMix]
    """BLOCK IMSNAMIX. Imaginary parts of SNAMIX."""
    rvlamlle: Accessor[RVLamLLE]
    """BLOCK RVLAMLLE. LLE couplings lambda."""
    rvtlle: Accessor[RVTLLE]
    """BLOCK RVTLLE. LLE soft terms."""
    rvlamllein: Accessor[RVLamLLEIn]
    """BLOCK RVLAMLLEIN. LLE couplings lambda: input."""
    rvtllein: Accessor[RVTLLEIn]
    """BLOCK RVTLLEIN. LLE soft terms: input."""
    imrvlamlle: Accessor[RVLamLLE]
    """BLOCK IMRVLAMLLE. Imaginary parts of RVLAMLLE."""
    imrvtlle: Accessor[RVTLLE]
    """BLOCK IMRVTLLE. Imaginary parts of RVTLLE."""
    imrvlamllein: Accessor[RVLamLLEIn]
    """BLOCK IMRVLAMLLEIN. Imaginary parts of RVLAMLLEIN."""
    imrvtllein: Accessor[RVTLLEIn]
    """BLOCK IMRVTLLEIN. Imaginary parts of RVTLLEIN."""
    rvlamlqd: Accessor[RVLamLQD]
    """BLOCK RVLAMLQD. LQD couplings lambda'."""
    rvtlqd: Accessor[RVTLQD]
    """BLOCK RVTLQD. LQD soft terms."""
    rvlamlqdin: Accessor[RVLamLQDIn]
    """BLOCK RVLAMLQDIN. LQD couplings lambda': input."""
    rvtlqdin: Accessor[RVTLQDIn]
    """BLOCK RVTLQDIN. LQD soft terms: input."""
    imrvlamlqd: Accessor[RVLamLQD]
    """BLOCK IMRVLAMLQD. Imaginary parts of RVLAMLQD."""
    imrvtlqd: Accessor[RVTLQD]
    """BLOCK IMRVTLQD. Imaginary parts of RVTLQD."""
    imrvlamlqdin: Accessor[RVLamLQDIn]
    """BLOCK IMRVLAMLQDIN. Imaginary parts of RVLAMLQDIN."""
    imrvtlqdin: Accessor[RVTLQDIn]
    """BLOCK IMRVTLQDIN. Imaginary parts of RVTLQDIN."""
    rvlamudd: Accessor[RVLamUDD]
    """BLOCK RVLAMUDD. UDD couplings lambda''."""
    rvtudd: Accessor[RVTUDD]
    """BLOCK RVTUDD. UDD soft terms."""
    rvlamuddin: Accessor[RVLamUDDIn]
    """BLOCK RVLAMUDDIN. UDD couplings lambda'': input."""
    rvtuddin: Accessor[RVTUDDIn]
    """BLOCK RVTUDDIN. UDD soft terms: input."""
    imrvlamudd: Accessor[RVLamUDD]
    """BLOCK IMRVLAMUDD. Imaginary parts of RVLAMUDD."""
    imrvtudd: Accessor[RVTUDD]
    """BLOCK IMRVTUDD. Imaginary parts of RVTUDD."""
    imrvlamuddin: Accessor[RVLamUDDIn]
    """BLOCK IMRVLAMUDDIN. Imaginary parts of RVLAMUDDIN."""
    imrvtuddin: Accessor[RVTUDDIn]
    """BLOCK IMRVTUDDIN. Imaginary parts of RVTUDDIN."""
    rvkappa: Accessor[RVKappa]
    """BLOCK RVKAPPA. Superpotential bilinears of L_i and H2."""
    rvd: Accessor[RVD]
    """BLOCK RVD. Soft bilinears of L_i and H2."""
    rvsnvev: Accessor[RVSnVEV]
    """BLOCK RVSNVEV. Sneutrino vevs."""
    rvm2lh1: Accessor[RVM2LH1]
    """BLOCK RVM2LH1. Soft mixing of sleptons and H1."""
    rvkappain: Accessor[RVKappaIn]
    """BLOCK RVKAPPAIN. Superpotential bilinears of L_i and H2: input."""
    rvdin: Accessor[RVDIn]
    """BLOCK RVDIN. Soft bilinears of L_i and H2: input."""
    rvsnvevin: Accessor[RVSnVEVIn]
    """BLOCK RVSNVEVIN. Sneutrino vevs: input."""
    rvm2lh1in: Accessor[RVM2LH1In]
    """BLOCK RVM2LH1IN. Soft mixing of sleptons and H1: input."""
    imrvkappa: Accessor[RVKappa]
    """BLOCK IMRVKAPPA. Imaginary parts of RVKAPPA."""
    imrvd: Accessor[RVD]
    """BLOCK IMRVD. Imaginary parts of RVD."""
    imrvsnvev: Accessor[RVSnVEV]
    """BLOCK IMRVSNVEV. Imaginary parts of RVSNVEV."""
    imrvm2lh1: Accessor[RVM2LH1]
    """BLOCK IMRVM2LH1. Imaginary parts of RVM2LH1."""
    imrvkappain: Accessor[RVKappaIn]
    """BLOCK IMRVKAPPAIN. Imaginary parts of RVKAPPAIN."""
    imrvdin: Accessor[RVDIn]
    """BLOCK IMRVDIN. Imaginary parts of RVDIN."""
    imrvsnvevin: Accessor[RVSnVEVIn]
    """BLOCK IMRVSNVEVIN. Imaginary parts of RVSNVEVIN."""
    imrvm2lh1in: Accessor[RVM2LH1In]
    """BLOCK IMRVM2LH1IN. Imaginary parts of RVM2LH1IN."""
    rvnmix: Accessor[RVNMix]
    """BLOCK RVNMIX. Neutrino and neutralino mixing."""
    imrvnmix: Accessor[RVNMix]
    """BLOCK IMRVNMIX. Imaginary parts of RVNMIX."""
    rvumix: Accessor[RVUMix]
    """BLOCK RVUMIX. Lepton and chargino mixing U."""
    rvvmix: Accessor[RVVMix]
    """BLOCK RVVMIX. Lepton and chargino mixing V."""
    imrvumix: Accessor[RVUMix]
    """BLOCK IMRVUMIX. Imaginary parts of RVUMIX."""
    imrvvmix: Accessor[RVVMix]
    """BLOCK IMRVVMIX. Imaginary parts of RVVMIX."""
    rvhmix: Accessor[RVHMix]
    """BLOCK RVHMIX. CP-even Higgs and sneutrino mixing."""
    rvamix: Accessor[RVAMix]
    """BLOCK RVAMIX. CP-odd Higgs and sneutrino mixing."""
    rvlmix: Accessor[RVLMix]
    """BLOCK RVLMIX. Charged Higgs and slepton mixing."""
    imrvhmix: Accessor[RVHMix]
    """BLOCK IMRVHMIX. Imaginary parts of RVHMIX."""
    imrvamix: Accessor[RVAMix]
    """BLOCK IMRVAMIX. Imaginary parts of RVAMIX."""
    imrvlmix: Accessor[RVLMix]
    """BLOCK IMRVLMIX. Imaginary parts of RVLMIX."""
    cvhmix: Accessor[CVHMix]
    """BLOCK CVHMIX. Neutral Higgs mixing with CP violation."""
    imcvhmix: Accessor[CVHMix]
    """BLOCK IMCVHMIX. Imaginary parts of CVHMIX."""
    nmssmrun: Accessor[NMSSMRun]
    """BLOCK NMSSMRUN. NMSSM parameters."""
    imnmssmrun: Accessor[NMSSMRun]
    """BLOCK IMNMSSMRUN. Imaginary parts of NMSSMRUN."""
    nmhmix: Accessor[NMHMix]
    """BLOCK NMHMIX. CP-even Higgs mixing of the NMSSM."""
    nmamix: Accessor[NMAMix]
    """BLOCK NMAMIX. CP-odd Higgs mixing of the NMSSM."""
    nmnmix: Accessor[NMNMix]
    """BLOCK NMNMIX. Neutralino mixing of the NMSSM."""
    imnmhmix: Accessor[NMHMix]
    """BLOCK IMNMHMIX. Imaginary parts of NMHMIX."""
    imnmamix: Accessor[NMAMix]
    """BLOCK IMNMAMIX. Imaginary parts of NMAMIX."""
    imnmnmix: Accessor[NMNMix]
    """BLOCK IMNMNMIX. Imaginary parts of NMNMIX."""
    qnumbers: Accessor[PerParticle[QNumbers]]
    """BLOCK QNUMBERS. Quantum numbers of a new particle, whose name is the header's comment."""
    fmodsel: Accessor[FModSel]
    """BLOCK FMODSEL. Model selection of a flavour program."""
    fmass: Accessor[Rows[FMassRow]]
    """BLOCK FMASS. Masses of quarks and hadrons."""
    flife: Accessor[Rows[FLifeRow]]
    """BLOCK FLIFE. Lifetimes."""
    fconst: Accessor[Rows[FConstRow]]
    """BLOCK FCONST. Decay constants."""
    fbag: Accessor[Rows[FBagRow]]
    """BLOCK FBAG. Bag parameters."""
    fconstratio: Accessor[Rows[FConstRatioRow]]
    """BLOCK FCONSTRATIO. Ratios of decay constants."""
    fwcoef: Accessor[Rows[FWCoefRow]]
    """BLOCK FWCOEF. Wilson coefficients."""
    imfwcoef: Accessor[Rows[FWCoefRow]]
    """BLOCK IMFWCOEF. Imaginary parts of FWCOEF."""
    fobs: Accessor[Rows[FObsRow]]
    """BLOCK FOBS. Flavour observables."""
    fobssm: Accessor[Rows[FObsSMRow]]
    """BLOCK FOBSSM. Flavour observables in the Standard Model."""
    fobserr: Accessor[Rows[FObsErrRow]]
    """BLOCK FOBSERR. Uncertainties of flavour observables."""
    fobssmerr: Accessor[Rows[FObsSMErrRow]]
    """BLOCK FOBSSMERR. Uncertainties of flavour observables in the Standard Model."""
    fparam: Accessor[Rows[FParamRow]]
    """BLOCK FPARAM. Process-dependent flavour parameters."""
    fparamerr: Accessor[Rows[FParamErrRow]]
    """BLOCK FPARAMERR. Uncertainties of process-dependent flavour parameters."""
    fdipole: Accessor[Rows[FDipoleRow]]
    """BLOCK FDIPOLE. Electric and magnetic dipole moments."""
    higgscouplingsbosons: Accessor[Rows[HiggsCouplingsBosonsRow]]
    """BLOCK HIGGSCOUPLINGSBOSONS. Higgs couplings to bosons."""
    higgsboundsinputhiggscouplingsbosons: Accessor[Rows[HiggsBoundsInputHiggsCouplingsBosonsRow]]
    """BLOCK HIGGSBOUNDSINPUTHIGGSCOUPLINGSBOSONS. Squared Higgs couplings to bosons."""
    higgscouplingsfermions: Accessor[Rows[HiggsCouplingsFermionsRow]]
    """BLOCK HIGGSCOUPLINGSFERMIONS. Higgs couplings to fermions."""
    higgsboundsinputhiggscouplingsfermions: Accessor[Rows[HiggsBoundsInputHiggsCouplingsFermionsRow]]
    """BLOCK HIGGSBOUNDSINPUTHIGGSCOUPLINGSFERMIONS. Squared Higgs couplings to fermions."""
    effhiggscouplings: Accessor[Rows[EffHiggsCouplingsRow]]
    """BLOCK EFFHIGGSCOUPLINGS. Loop-induced Higgs couplings."""
    dmass: Accessor[DMass]
    """BLOCK DMASS. Uncertainties of the Higgs masses."""
    dalpha: Accessor[DAlpha]
    """BLOCK DALPHA. Uncertainty of the Higgs mixing angle."""
    precobs: Accessor[PrecObs]
    """BLOCK PRECOBS. Precision observables."""
    sfmix: Accessor[SfMix]
    """STAUMIX, STOPMIX, SBOTMIX as one; the last index picks the block."""
    af: Accessor[Af]
    """AE, AU, AD as one; the last index picks the block."""
    yf: Accessor[Yf]
    """YE, YU, YD as one; the last index picks the block."""
    mss2: Accessor[MSS2]
    """MSL2, MSE2, MSQ2, MSU2, MSD2 as one; the last index picks the block."""
    mss2in: Accessor[MSS2In]
    """MSL2IN, MSE2IN, MSQ2IN, MSU2IN, MSD2IN as one; the last index picks the block."""
    tf: Accessor[Tf]
    """TE, TU, TD as one; the last index picks the block."""
    tfin: Accessor[TfIn]
    """TEIN, TUIN, TDIN as one; the last index picks the block."""
    asfmix: Accessor[ASfMix]
    """SELMIX, USQMIX, DSQMIX as one; the last index picks the block."""
