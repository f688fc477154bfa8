"""A small spectrum generator: the neutralinos and charginos of the MSSM at tree level.

    python3 examples/electroweakinos.py INPUT OUTPUT

It takes M1, M2 and mu from EXTPAR, tan beta from MINPAR and the Z mass from SMINPUTS. The
matrices are those of the Accord (hep-ph/0311123). Loops would move the masses by a few percent.
"""

import sys

import numpy
from numpy.typing import NDArray

import slha

Matrix = NDArray[numpy.float64]

SIN2_THETA_W = 0.231
LEP_CHARGINO_LIMIT = 103.5  # GeV
NEUTRALINOS = ["neutralino1", "neutralino2", "neutralino3", "neutralino4"]
CHARGINOS = ["chargino1", "chargino2"]


def mass_matrices(card: slha.Slha) -> tuple[Matrix, Matrix]:
    """In the bases (bino, wino, down higgsino, up higgsino) and (wino, higgsino)."""
    m1, m2, mu = card["EXTPAR", 1], card["EXTPAR", 2], card["EXTPAR", 23]
    mz, beta = card["SMINPUTS", 4], numpy.arctan(card["MINPAR", 3])
    sw, cw = numpy.sqrt(SIN2_THETA_W), numpy.sqrt(1 - SIN2_THETA_W)
    sb, cb = numpy.sin(beta), numpy.cos(beta)
    neutral = [
        [m1, 0, -mz * sw * cb, mz * sw * sb],
        [0, m2, mz * cw * cb, -mz * cw * sb],
        [-mz * sw * cb, mz * cw * cb, 0, -mu],
        [mz * sw * sb, -mz * cw * sb, -mu, 0],
    ]
    root2_mw = numpy.sqrt(2) * mz * cw
    charged = [[m2, root2_mw * sb], [root2_mw * cb, mu]]
    return numpy.array(neutral), numpy.array(charged)


def signs(rows: Matrix) -> Matrix:
    """A state's sign is free. These make each row's largest element positive on any machine."""
    largest = rows[range(len(rows)), abs(rows).argmax(axis=1)]
    return numpy.array(numpy.sign(largest))[:, None]


def spectrum_of(card: slha.Slha) -> slha.Slha:
    neutral, charged = mass_matrices(card)
    # The Accord keeps the neutralinos' mixing real, and so lets their masses be negative.
    masses, states = numpy.linalg.eigh(neutral)
    order = numpy.argsort(abs(masses))
    n = states.T[order]
    # The heavier chargino comes first here.
    left, chargino_masses, right = numpy.linalg.svd(charged)
    u, v = left.T[::-1], right[::-1]

    spectrum = slha.Slha()
    spectrum.set_spectrum_program("electroweakinos", "1.0")
    for block in ["SMINPUTS", "MINPAR", "EXTPAR"]:
        spectrum.copy_block(card, block)
    for name, mass in zip(NEUTRALINOS + CHARGINOS, [*masses[order], *chargino_masses[::-1]]):
        spectrum["MASS", name] = round(mass, 2)
    spectrum.nmix.zneu = n * signs(n)
    spectrum.umix.ucha = u * signs(u)
    spectrum.vmix.vcha = v * signs(u)
    if min(chargino_masses) < LEP_CHARGINO_LIMIT:
        # Key 4 is how a generator says that a point is not to be used.
        spectrum["SPINFO", 4] = "the chargino is lighter than LEP allows"
    return spectrum


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: electroweakinos.py INPUT OUTPUT")
    spectrum_of(slha.read(sys.argv[1])).write(sys.argv[2])
