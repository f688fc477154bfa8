/* Generated from schema.toml and slha.h.in by `SLHA_BLESS=1 cargo test --test accord`. Do not edit. */

/* slha: read, edit and write SUSY Les Houches Accord files. For C99 and C++.
 *
 * A function that returns int gives SLHA_OK or the cause of its failure, and one that returns a
 * document gives NULL. slha_last_error() then has the message. A result that could not be found is
 * NaN, 0 or an empty string, and an edit that is refused changes nothing.
 *
 * Strings are UTF-8 and end with a NUL. A function that fills `buffer` or an array takes its
 * capacity, and reports the length that it needs (without a NUL) even if that is too much. So call
 * it with NULL and 0 to ask. `length` and such a `count` may be NULL. Lists count from 0; members
 * have the Accord's indices, from 1.
 *
 * Threads may use separate documents freely, and may share one that none of them changes.
 *
 * Licence: MIT OR Apache-2.0
 */
#ifndef SLHA_H
#define SLHA_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Of this header. slha_version() gives that of the library. */
#define SLHA_VERSION "0.1.0"
#define SLHA_VERSION_MAJOR 0
#define SLHA_VERSION_MINOR 1
#define SLHA_VERSION_PATCH 0

typedef struct slha_doc slha_doc;

enum slha_status {
    SLHA_OK = 0,
    SLHA_CANNOT_OPEN = 1,   /* SLHALib's error 1 */
    SLHA_BAD_INPUT = 2,     /* no SLHA, or with SLHA_STRICT a doubtful line; SLHALib's error 2 */
    SLHA_CANNOT_WRITE = 3,  /* a file that was there is unchanged */
    SLHA_ABSENT = 4,        /* the document does not have it */
    SLHA_NOT_A_NUMBER = 5,  /* it has text there, such as "Auto", or several numbers; or the value
                               may be on a line that was not read, or in another table */
    SLHA_NO_SUCH_SCALE = 6, /* it has the block at other scales only */
    SLHA_AMBIGUOUS = 7,     /* several values answer */
    SLHA_BAD_QUERY = 8,
    SLHA_BAD_EDIT = 9,      /* the value would not read back as it was given */
    SLHA_UNKNOWN_NAME = 10, /* of a member, block or particle */
    SLHA_OUT_OF_RANGE = 11,
    SLHA_SHORT_BUFFER = 12,
    SLHA_BAD_ARGUMENT = 13, /* a null pointer, text that is not UTF-8, a member of another kind */
    SLHA_INTERNAL = 14,     /* a bug in the library */
    SLHA_CANNOT_CONVERT = 15 /* a conversion or a fill would give a wrong result */
};

/* Of this thread's last failure. Its next one overwrites the text. */
const char *slha_last_error(void);
int slha_last_status(void);

const char *slha_version(void);

/* ---- Documents ---- */

enum slha_flag {
    SLHA_STRICT = 1,        /* reading: a doubtful line, or a later doubtful edit, fails */
    SLHA_CANONICAL = 2,     /* writing: every line in the Accord's formats */
    SLHA_FULL_PRECISION = 4 /* writing: reals that were set keep all digits, not nine */
};

/* Each gives a document for slha_free, which also takes NULL. A file may be gzipped or LHE.
 * Here and below, the path "-" is the standard input or output. */
slha_doc *slha_new(void);
slha_doc *slha_read(const char *path);
slha_doc *slha_read_with(const char *path, unsigned flags);
slha_doc *slha_parse(const char *text, size_t size, unsigned flags);
slha_doc *slha_copy(const slha_doc *doc);
void slha_free(slha_doc *doc);

int slha_clear(slha_doc *doc);
/* Reads a further file, whose entries and decay tables override those that are there. */
int slha_overlay(slha_doc *doc, const char *path, unsigned flags);
/* The same from text. This is how to add cross sections and comment lines. */
int slha_overlay_text(slha_doc *doc, const char *text, size_t size, unsigned flags);

/* Only what was edited differs from the file that was read. */
int slha_write(const slha_doc *doc, const char *path);
int slha_write_with(const slha_doc *doc, const char *path, unsigned flags);
int slha_to_text(const slha_doc *doc, unsigned flags, char *buffer, size_t size, size_t *length);

/* Name the program in SPINFO or DCINFO. */
int slha_set_spectrum_program(slha_doc *doc, const char *name, const char *version);
int slha_set_decay_program(slha_doc *doc, const char *name, const char *version);

/* The doubtful lines of the input as "file:line:column: cause", and then the doubtful edits. */
int slha_warning_count(const slha_doc *doc, size_t *count);
int slha_warning(const slha_doc *doc, size_t index, char *buffer, size_t size, size_t *length);

/* ---- From one program to the next ----
 *
 * These do what `slha convert` and `slha fill` do. The result's warnings say what was dropped,
 * approximated or kept.
 */

/* Each gives a new document. */
slha_doc *slha_to_slha1(const slha_doc *doc);
slha_doc *slha_to_slha2(const slha_doc *doc);

/* Gives the card's own entries and decay tables the spectrum's values. `allow` is NULL, or names
 * what may keep the card's value, with blanks between: "FRALPHA MASS:1000021", or "all". */
int slha_fill(slha_doc *card, const slha_doc *spectrum, const char *allow);
/* The same from several, of which the later override the earlier. They do not change. */
int slha_fill_from(slha_doc *card, slha_doc *const *spectra, size_t count, const char *allow);

/* ---- Members, by the names at the end of this file ----
 *
 * SLHA_MinPar_TB is a value, SLHA_NMix_ZNeu(1, 2) an element, and SLHA_NMix_ZNeu the whole array.
 * A member is looked up by its name, so a program keeps working with a later library whose schema
 * has grown. Its fields are private.
 */
typedef struct slha_member {
    const char *name;
    int count;
    unsigned flags;
    long long indices[4];
    double scale;
} slha_member;

static inline slha_member slha_member_of(const char *name, int count, long long i, long long j,
                                         long long k, long long l) {
    slha_member member = {name, count, 0, {i, j, k, l}, 0.0};
    return member;
}

/* At the nearest scale within a relative 1e-3, and not the last. Setting adds an absent scale,
 * unless the block is there without one: set its member Q first. */
static inline slha_member slha_at_scale(slha_member member, double scale) {
    member.flags |= 1u;
    member.scale = scale;
    return member;
}

/* With the elements that follow from a symmetry, or that are 0 by omission. */
static inline slha_member slha_completed(slha_member member) {
    member.flags |= 2u;
    return member;
}

int slha_get(const slha_doc *doc, slha_member member, double *value);
int slha_set(slha_doc *doc, slha_member member, double value);
int slha_unset(slha_doc *doc, slha_member member);

/* With the imaginary part from the IM block, or 0 if that has none. */
int slha_get_complex(const slha_doc *doc, slha_member member, double re_im[2]);
int slha_set_complex(slha_doc *doc, slha_member member, double re, double im);

/* In Fortran's order, with the first index fastest. Unset elements are NaN, and make the status
 * SLHA_ABSENT; the others are filled in all the same. Setting takes exactly all elements,
 * and adds those of a matrix by rows. */
int slha_get_array(const slha_doc *doc, slha_member member, double *values, size_t capacity,
                   size_t *count);
int slha_set_array(slha_doc *doc, slha_member member, const double *values, size_t count);

/* Each element is two doubles, as in an array of C's or C++'s complex numbers, and counts as one. */
int slha_get_complex_array(const slha_doc *doc, slha_member member, double *re_im, size_t capacity,
                           size_t *count);
int slha_set_complex_array(slha_doc *doc, slha_member member, const double *re_im, size_t count);

/* For members such as SLHA_SPInfo_Name. A list such as SLHA_SPInfo_Warnings is joined by "; ". */
int slha_get_text(const slha_doc *doc, slha_member member, char *buffer, size_t size,
                  size_t *length);
int slha_set_text(slha_doc *doc, slha_member member, const char *text);
int slha_add_text(slha_doc *doc, slha_member member, const char *text);

/* Whether a block such as "NMix", or a group such as "SfMix", has any member, and all that its
 * first revision has. An undeclared block exists if it has a row. */
int slha_exists(const slha_doc *doc, const char *block, int *exists);
int slha_valid(const slha_doc *doc, const char *block, int *valid);

/* ---- Queries, such as "MASS:25", "GAUGE:3@1000", "MT" and "DECAY:h0:bottom,any" ---- */

int slha_query(const slha_doc *doc, const char *query, double *value);
/* As the file spells it: "4.10" is not "4.1". So is the text of slha_block_get_text. */
int slha_query_text(const slha_doc *doc, const char *query, char *buffer, size_t size,
                    size_t *length);
/* Why the answer may not be what was meant, one line for each cause; mostly empty. For example,
 * the name is only a part of its row's comment, or the key has several values. */
int slha_query_warning(const slha_doc *doc, const char *query, char *buffer, size_t size,
                       size_t *length);
int slha_set_query(slha_doc *doc, const char *query, double value);
/* Text keeps every digit, and may be an integer or a request such as "Auto". */
int slha_set_query_text(slha_doc *doc, const char *query, const char *text);
/* Removes an entry, a block or a decay table. */
int slha_remove(slha_doc *doc, const char *query);

/* ---- Any block, declared or not ----
 *
 * The name matches in any case, and may go on as a header does: "QNUMBERS 55", "GAUGE Q= 1000".
 * Without a scale it means the last, even if the document also has the block with none.
 * The key has `count` integers. Setting adds what is absent; a NULL comment keeps the row's own.
 */
int slha_block_get(const slha_doc *doc, const char *block, const int *key, size_t count,
                   double *value);
int slha_block_get_text(const slha_doc *doc, const char *block, const int *key, size_t count,
                        char *buffer, size_t size, size_t *length);
int slha_block_set(slha_doc *doc, const char *block, const int *key, size_t count, double value,
                   const char *comment);
int slha_block_set_text(slha_doc *doc, const char *block, const int *key, size_t count,
                        const char *text, const char *comment);
int slha_block_scales(const slha_doc *doc, const char *block, double *scales, size_t capacity,
                      size_t *count);

/* Every block at each of its scales, under a name that these functions take; and its keys. */
int slha_block_count(const slha_doc *doc, size_t *count);
int slha_block_name(const slha_doc *doc, size_t index, char *buffer, size_t size, size_t *length);
int slha_key_count(const slha_doc *doc, const char *block, size_t *count);
int slha_key(const slha_doc *doc, const char *block, size_t index, int *key, size_t capacity,
             size_t *count);
/* The same key, with its value. A value that is text gives SLHA_NOT_A_NUMBER, and the key all the
 * same. A walk over all indices takes linear time, also if it gives the entries new numbers. */
int slha_entry(const slha_doc *doc, const char *block, size_t index, double *value, int *key,
               size_t capacity, size_t *count);

/* ---- Decays. Widths are in GeV, and daughters match in any order. ---- */

int slha_width(const slha_doc *doc, int parent, double *width);
int slha_br(const slha_doc *doc, int parent, const int *daughters, size_t count, double *br);

int slha_decay_parents(const slha_doc *doc, int *parents, size_t capacity, size_t *count);
int slha_channel_count(const slha_doc *doc, int parent, size_t *count);
int slha_channel(const slha_doc *doc, int parent, size_t index, double *br, int *daughters,
                 size_t capacity, size_t *count);

/* Starts a table, in place of the particle's old one; and adds a channel to it. */
int slha_new_decay(slha_doc *doc, int parent, double width);
int slha_add_decay(slha_doc *doc, int parent, double br, const int *daughters, size_t count);

/* ---- Particles ---- */

/* The schema's name, whatever the sign of the code. */
int slha_pdg_name(int code, char *buffer, size_t size, size_t *length);
/* With "anti-", and the names in the document's QNUMBERS blocks; otherwise the code as text. */
int slha_particle_name(const slha_doc *doc, int code, char *buffer, size_t size, size_t *length);
int slha_particle_code(const slha_doc *doc, const char *name, int *code);
/* With its sign: from MASS, or else from SMINPUTS. */
int slha_pole_mass(const slha_doc *doc, int code, double *mass);

#ifdef __GNUC__
#define SLHA_WHOLE(name) \
    static const slha_member SLHA_##name __attribute__((unused)) = {#name, 0, 0, {0, 0, 0, 0}, 0.0}
#else
#define SLHA_WHOLE(name) static const slha_member SLHA_##name = {#name, 0, 0, {0, 0, 0, 0}, 0.0}
#endif

/* ---- PDG codes ---- */

#define SLHA_PDG_down 1
#define SLHA_PDG_up 2
#define SLHA_PDG_strange 3
#define SLHA_PDG_charm 4
#define SLHA_PDG_bottom 5
#define SLHA_PDG_top 6
#define SLHA_PDG_electron 11
#define SLHA_PDG_nu_e 12
#define SLHA_PDG_muon 13
#define SLHA_PDG_nu_mu 14
#define SLHA_PDG_tau 15
#define SLHA_PDG_nu_tau 16
#define SLHA_PDG_gluon 21
#define SLHA_PDG_photon 22
#define SLHA_PDG_Z 23
#define SLHA_PDG_W 24
#define SLHA_PDG_graviton 39
#define SLHA_PDG_h0 25
#define SLHA_PDG_HH 35
#define SLHA_PDG_A0 36
#define SLHA_PDG_Hp 37
#define SLHA_PDG_H3 45
#define SLHA_PDG_A2 46
#define SLHA_PDG_selectron1 1000011
#define SLHA_PDG_smuon1 1000013
#define SLHA_PDG_stau1 1000015
#define SLHA_PDG_selectron2 2000011
#define SLHA_PDG_smuon2 2000013
#define SLHA_PDG_stau2 2000015
#define SLHA_PDG_snu_e1 1000012
#define SLHA_PDG_snu_mu1 1000014
#define SLHA_PDG_snu_tau1 1000016
#define SLHA_PDG_snu_e2 2000012
#define SLHA_PDG_snu_mu2 2000014
#define SLHA_PDG_snu_tau2 2000016
#define SLHA_PDG_snu_A1 1000017
#define SLHA_PDG_snu_A2 1000018
#define SLHA_PDG_snu_A3 1000019
#define SLHA_PDG_neutralino1 1000022
#define SLHA_PDG_neutralino2 1000023
#define SLHA_PDG_neutralino3 1000025
#define SLHA_PDG_neutralino4 1000035
#define SLHA_PDG_neutralino5 1000045
#define SLHA_PDG_gravitino 1000039
#define SLHA_PDG_chargino1 1000024
#define SLHA_PDG_chargino2 1000037
#define SLHA_PDG_gluino 1000021
#define SLHA_PDG_sdown1 1000001
#define SLHA_PDG_sup1 1000002
#define SLHA_PDG_sstrange1 1000003
#define SLHA_PDG_scharm1 1000004
#define SLHA_PDG_sdown2 2000001
#define SLHA_PDG_sup2 2000002
#define SLHA_PDG_sstrange2 2000003
#define SLHA_PDG_scharm2 2000004
#define SLHA_PDG_sbottom1 1000005
#define SLHA_PDG_stop1 1000006
#define SLHA_PDG_sbottom2 2000005
#define SLHA_PDG_stop2 2000006
#define SLHA_PDG_pi0 111
#define SLHA_PDG_pip 211
#define SLHA_PDG_Kp 321

/* ---- BLOCK SPINFO: Spectrum program ---- */
/* Name: program name */
#define SLHA_SPInfo_Name slha_member_of("SPInfo_Name", 0, 0, 0, 0, 0)
/* Version: program version */
#define SLHA_SPInfo_Version slha_member_of("SPInfo_Version", 0, 0, 0, 0, 0)
/* Warnings: warning from the program */
#define SLHA_SPInfo_Warnings slha_member_of("SPInfo_Warnings", 0, 0, 0, 0, 0)
/* Errors: error from the program: the point is invalid */
#define SLHA_SPInfo_Errors slha_member_of("SPInfo_Errors", 0, 0, 0, 0, 0)

/* ---- BLOCK DCINFO: Decay program ---- */
/* Name: program name */
#define SLHA_DCInfo_Name slha_member_of("DCInfo_Name", 0, 0, 0, 0, 0)
/* Version: program version */
#define SLHA_DCInfo_Version slha_member_of("DCInfo_Version", 0, 0, 0, 0, 0)
/* Warnings: warning from the program */
#define SLHA_DCInfo_Warnings slha_member_of("DCInfo_Warnings", 0, 0, 0, 0, 0)
/* Errors: error from the program: the point is invalid */
#define SLHA_DCInfo_Errors slha_member_of("DCInfo_Errors", 0, 0, 0, 0, 0)

/* ---- BLOCK FCINFO: Flavour program ---- */
/* Name: program name */
#define SLHA_FCInfo_Name slha_member_of("FCInfo_Name", 0, 0, 0, 0, 0)
/* Version: program version */
#define SLHA_FCInfo_Version slha_member_of("FCInfo_Version", 0, 0, 0, 0, 0)
/* Warnings: warning from the program */
#define SLHA_FCInfo_Warnings slha_member_of("FCInfo_Warnings", 0, 0, 0, 0, 0)
/* Errors: error from the program: the point is invalid */
#define SLHA_FCInfo_Errors slha_member_of("FCInfo_Errors", 0, 0, 0, 0, 0)

/* ---- BLOCK MODSEL: Model selection ---- */
/* Model: SUSY breaking; 0 general MSSM, 1 mSUGRA, 2 minimal GMSB, 3 minimal AMSB */
#define SLHA_ModSel_Model slha_member_of("ModSel_Model", 0, 0, 0, 0, 0)
/* Content: particle content; 0 MSSM, 1 NMSSM */
#define SLHA_ModSel_Content slha_member_of("ModSel_Content", 0, 0, 0, 0, 0)
/* GridPts: number of output scales */
#define SLHA_ModSel_GridPts slha_member_of("ModSel_GridPts", 0, 0, 0, 0, 0)
/* Qmax: highest output scale, in GeV */
#define SLHA_ModSel_Qmax slha_member_of("ModSel_Qmax", 0, 0, 0, 0, 0)
/* PDG(1..5): particle at whose mass running blocks are wanted */
SLHA_WHOLE(ModSel_PDG);
#define SLHA_ModSel_PDG(i) slha_member_of("ModSel_PDG", 1, (i), 0, 0, 0)
/* RPV: R-parity; 0 conserved, 1 violated */
#define SLHA_ModSel_RPV slha_member_of("ModSel_RPV", 0, 0, 0, 0, 0)
/* CPV: CP violation; 0 none, 1 CKM phase only, 2 general phases */
#define SLHA_ModSel_CPV slha_member_of("ModSel_CPV", 0, 0, 0, 0, 0)
/* FV: flavour violation; 0 none, 1 quarks, 2 leptons, 3 quarks and leptons */
#define SLHA_ModSel_FV slha_member_of("ModSel_FV", 0, 0, 0, 0, 0)

/* ---- BLOCK SMINPUTS: Standard Model inputs ---- */
/* AlfaMZ: 1/alpha_em(mZ), MSbar */
#define SLHA_SMInputs_AlfaMZ slha_member_of("SMInputs_AlfaMZ", 0, 0, 0, 0, 0)
/* GF: Fermi constant, in GeV^-2 */
#define SLHA_SMInputs_GF slha_member_of("SMInputs_GF", 0, 0, 0, 0, 0)
/* AlfasMZ: alpha_s(mZ), MSbar */
#define SLHA_SMInputs_AlfasMZ slha_member_of("SMInputs_AlfasMZ", 0, 0, 0, 0, 0)
/* MZ: Z pole mass, in GeV */
#define SLHA_SMInputs_MZ slha_member_of("SMInputs_MZ", 0, 0, 0, 0, 0)
/* Mnu1: pole mass of neutrino 1, in GeV */
#define SLHA_SMInputs_Mnu1 slha_member_of("SMInputs_Mnu1", 0, 0, 0, 0, 0)
/* Me: electron pole mass, in GeV */
#define SLHA_SMInputs_Me slha_member_of("SMInputs_Me", 0, 0, 0, 0, 0)
/* Mu: mu(2 GeV), MSbar, in GeV */
#define SLHA_SMInputs_Mu slha_member_of("SMInputs_Mu", 0, 0, 0, 0, 0)
/* Md: md(2 GeV), MSbar, in GeV */
#define SLHA_SMInputs_Md slha_member_of("SMInputs_Md", 0, 0, 0, 0, 0)
/* Mnu2: pole mass of neutrino 2, in GeV */
#define SLHA_SMInputs_Mnu2 slha_member_of("SMInputs_Mnu2", 0, 0, 0, 0, 0)
/* Mmu: muon pole mass, in GeV */
#define SLHA_SMInputs_Mmu slha_member_of("SMInputs_Mmu", 0, 0, 0, 0, 0)
/* Mc: mc(mc), MSbar, in GeV */
#define SLHA_SMInputs_Mc slha_member_of("SMInputs_Mc", 0, 0, 0, 0, 0)
/* Ms: ms(2 GeV), MSbar, in GeV */
#define SLHA_SMInputs_Ms slha_member_of("SMInputs_Ms", 0, 0, 0, 0, 0)
/* Mnu3: pole mass of neutrino 3, in GeV */
#define SLHA_SMInputs_Mnu3 slha_member_of("SMInputs_Mnu3", 0, 0, 0, 0, 0)
/* Mf(2..4): third-generation fermion mass, in GeV */
SLHA_WHOLE(SMInputs_Mf);
#define SLHA_SMInputs_Mf(i) slha_member_of("SMInputs_Mf", 1, (i), 0, 0, 0)
/* invAlfaMZ: 1/alpha_em(mZ), MSbar */
#define SLHA_SMInputs_invAlfaMZ slha_member_of("SMInputs_invAlfaMZ", 0, 0, 0, 0, 0)
/* Mtau: tau pole mass, in GeV */
#define SLHA_SMInputs_Mtau slha_member_of("SMInputs_Mtau", 0, 0, 0, 0, 0)
/* Mt: top pole mass, in GeV */
#define SLHA_SMInputs_Mt slha_member_of("SMInputs_Mt", 0, 0, 0, 0, 0)
/* Mb: mb(mb), MSbar, in GeV */
#define SLHA_SMInputs_Mb slha_member_of("SMInputs_Mb", 0, 0, 0, 0, 0)
/* MfFlat(1..12): fermion mass, by type and then generation, in GeV */
SLHA_WHOLE(SMInputs_MfFlat);
#define SLHA_SMInputs_MfFlat(i) slha_member_of("SMInputs_MfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK MINPAR: Inputs of the minimal model that MODSEL selects ---- */
/* Q: scale in the block's header, in GeV */
#define SLHA_MinPar_Q slha_member_of("MinPar_Q", 0, 0, 0, 0, 0)
/* M0: common scalar mass (GMSB: Lambda), in GeV */
#define SLHA_MinPar_M0 slha_member_of("MinPar_M0", 0, 0, 0, 0, 0)
/* M12: common gaugino mass (GMSB: Mmess, AMSB: m3/2), in GeV */
#define SLHA_MinPar_M12 slha_member_of("MinPar_M12", 0, 0, 0, 0, 0)
/* TB: tan beta at mZ */
#define SLHA_MinPar_TB slha_member_of("MinPar_TB", 0, 0, 0, 0, 0)
/* signMUE: sign of mu */
#define SLHA_MinPar_signMUE slha_member_of("MinPar_signMUE", 0, 0, 0, 0, 0)
/* A: common trilinear coupling (GMSB: N5), in GeV */
#define SLHA_MinPar_A slha_member_of("MinPar_A", 0, 0, 0, 0, 0)
/* cgrav: gravitino mass factor of GMSB */
#define SLHA_MinPar_cgrav slha_member_of("MinPar_cgrav", 0, 0, 0, 0, 0)
/* Lambda: SUSY-breaking scale of GMSB, in GeV */
#define SLHA_MinPar_Lambda slha_member_of("MinPar_Lambda", 0, 0, 0, 0, 0)
/* Mmess: messenger scale of GMSB, in GeV */
#define SLHA_MinPar_Mmess slha_member_of("MinPar_Mmess", 0, 0, 0, 0, 0)
/* M32: gravitino mass of AMSB, in GeV */
#define SLHA_MinPar_M32 slha_member_of("MinPar_M32", 0, 0, 0, 0, 0)
/* N5: messenger index of GMSB */
#define SLHA_MinPar_N5 slha_member_of("MinPar_N5", 0, 0, 0, 0, 0)

/* ---- BLOCK IMMINPAR: Imaginary parts of MINPAR ---- */
/* Q: scale in the block's header, in GeV */
#define SLHA_ImMinPar_Q slha_member_of("ImMinPar_Q", 0, 0, 0, 0, 0)
/* M0: common scalar mass (GMSB: Lambda), in GeV */
#define SLHA_ImMinPar_M0 slha_member_of("ImMinPar_M0", 0, 0, 0, 0, 0)
/* M12: common gaugino mass (GMSB: Mmess, AMSB: m3/2), in GeV */
#define SLHA_ImMinPar_M12 slha_member_of("ImMinPar_M12", 0, 0, 0, 0, 0)
/* TB: tan beta at mZ */
#define SLHA_ImMinPar_TB slha_member_of("ImMinPar_TB", 0, 0, 0, 0, 0)
/* signMUE: sign of mu */
#define SLHA_ImMinPar_signMUE slha_member_of("ImMinPar_signMUE", 0, 0, 0, 0, 0)
/* A: common trilinear coupling (GMSB: N5), in GeV */
#define SLHA_ImMinPar_A slha_member_of("ImMinPar_A", 0, 0, 0, 0, 0)
/* cgrav: gravitino mass factor of GMSB */
#define SLHA_ImMinPar_cgrav slha_member_of("ImMinPar_cgrav", 0, 0, 0, 0, 0)
/* Lambda: SUSY-breaking scale of GMSB, in GeV */
#define SLHA_ImMinPar_Lambda slha_member_of("ImMinPar_Lambda", 0, 0, 0, 0, 0)
/* Mmess: messenger scale of GMSB, in GeV */
#define SLHA_ImMinPar_Mmess slha_member_of("ImMinPar_Mmess", 0, 0, 0, 0, 0)
/* M32: gravitino mass of AMSB, in GeV */
#define SLHA_ImMinPar_M32 slha_member_of("ImMinPar_M32", 0, 0, 0, 0, 0)
/* N5: messenger index of GMSB */
#define SLHA_ImMinPar_N5 slha_member_of("ImMinPar_N5", 0, 0, 0, 0, 0)

/* ---- BLOCK EXTPAR: Inputs of non-minimal models, which override MINPAR ---- */
/* Q: input scale, in GeV */
#define SLHA_ExtPar_Q slha_member_of("ExtPar_Q", 0, 0, 0, 0, 0)
/* M1: bino mass, in GeV */
#define SLHA_ExtPar_M1 slha_member_of("ExtPar_M1", 0, 0, 0, 0, 0)
/* M2: wino mass, in GeV */
#define SLHA_ExtPar_M2 slha_member_of("ExtPar_M2", 0, 0, 0, 0, 0)
/* M3: gluino mass, in GeV */
#define SLHA_ExtPar_M3 slha_member_of("ExtPar_M3", 0, 0, 0, 0, 0)
/* Af(2..4): third-generation trilinear coupling, in GeV */
SLHA_WHOLE(ExtPar_Af);
#define SLHA_ExtPar_Af(i) slha_member_of("ExtPar_Af", 1, (i), 0, 0, 0)
/* Atau: tau trilinear coupling, in GeV */
#define SLHA_ExtPar_Atau slha_member_of("ExtPar_Atau", 0, 0, 0, 0, 0)
/* At: top trilinear coupling, in GeV */
#define SLHA_ExtPar_At slha_member_of("ExtPar_At", 0, 0, 0, 0, 0)
/* Ab: bottom trilinear coupling, in GeV */
#define SLHA_ExtPar_Ab slha_member_of("ExtPar_Ab", 0, 0, 0, 0, 0)
/* MHd2: soft mass squared of H1, in GeV^2 */
#define SLHA_ExtPar_MHd2 slha_member_of("ExtPar_MHd2", 0, 0, 0, 0, 0)
/* MHu2: soft mass squared of H2, in GeV^2 */
#define SLHA_ExtPar_MHu2 slha_member_of("ExtPar_MHu2", 0, 0, 0, 0, 0)
/* MUE: mu, in GeV */
#define SLHA_ExtPar_MUE slha_member_of("ExtPar_MUE", 0, 0, 0, 0, 0)
/* MA02: running mA^2, in GeV^2 */
#define SLHA_ExtPar_MA02 slha_member_of("ExtPar_MA02", 0, 0, 0, 0, 0)
/* TB: tan beta at the input scale */
#define SLHA_ExtPar_TB slha_member_of("ExtPar_TB", 0, 0, 0, 0, 0)
/* MSL(1..3): left slepton mass, in GeV */
SLHA_WHOLE(ExtPar_MSL);
#define SLHA_ExtPar_MSL(i) slha_member_of("ExtPar_MSL", 1, (i), 0, 0, 0)
/* MSE(1..3): right charged slepton mass, in GeV */
SLHA_WHOLE(ExtPar_MSE);
#define SLHA_ExtPar_MSE(i) slha_member_of("ExtPar_MSE", 1, (i), 0, 0, 0)
/* MSQ(1..3): left squark mass, in GeV */
SLHA_WHOLE(ExtPar_MSQ);
#define SLHA_ExtPar_MSQ(i) slha_member_of("ExtPar_MSQ", 1, (i), 0, 0, 0)
/* MSU(1..3): right up-type squark mass, in GeV */
SLHA_WHOLE(ExtPar_MSU);
#define SLHA_ExtPar_MSU(i) slha_member_of("ExtPar_MSU", 1, (i), 0, 0, 0)
/* MSD(1..3): right down-type squark mass, in GeV */
SLHA_WHOLE(ExtPar_MSD);
#define SLHA_ExtPar_MSD(i) slha_member_of("ExtPar_MSD", 1, (i), 0, 0, 0)
/* MSS(1..3,1..5): sfermion soft mass, in GeV */
SLHA_WHOLE(ExtPar_MSS);
#define SLHA_ExtPar_MSS(i, j) slha_member_of("ExtPar_MSS", 2, (i), (j), 0, 0)
/* MSSFlat(1..15): sfermion soft mass, in GeV */
SLHA_WHOLE(ExtPar_MSSFlat);
#define SLHA_ExtPar_MSSFlat(i) slha_member_of("ExtPar_MSSFlat", 1, (i), 0, 0, 0)
/* N5(1..3): messenger index of GMSB */
SLHA_WHOLE(ExtPar_N5);
#define SLHA_ExtPar_N5(i) slha_member_of("ExtPar_N5", 1, (i), 0, 0, 0)
/* MA0: pole mass of A0, in GeV */
#define SLHA_ExtPar_MA0 slha_member_of("ExtPar_MA0", 0, 0, 0, 0, 0)
/* MHp: pole mass of H+, in GeV */
#define SLHA_ExtPar_MHp slha_member_of("ExtPar_MHp", 0, 0, 0, 0, 0)
/* lambda: singlet-Higgs coupling of the NMSSM */
#define SLHA_ExtPar_lambda slha_member_of("ExtPar_lambda", 0, 0, 0, 0, 0)
/* kappa: singlet self-coupling */
#define SLHA_ExtPar_kappa slha_member_of("ExtPar_kappa", 0, 0, 0, 0, 0)
/* Alambda: soft trilinear of lambda, in GeV */
#define SLHA_ExtPar_Alambda slha_member_of("ExtPar_Alambda", 0, 0, 0, 0, 0)
/* Akappa: soft trilinear of kappa, in GeV */
#define SLHA_ExtPar_Akappa slha_member_of("ExtPar_Akappa", 0, 0, 0, 0, 0)
/* lambdaS: lambda times the singlet vev, in GeV */
#define SLHA_ExtPar_lambdaS slha_member_of("ExtPar_lambdaS", 0, 0, 0, 0, 0)
/* xiF: superpotential tadpole, in GeV^2 */
#define SLHA_ExtPar_xiF slha_member_of("ExtPar_xiF", 0, 0, 0, 0, 0)
/* xiS: soft tadpole, in GeV^3 */
#define SLHA_ExtPar_xiS slha_member_of("ExtPar_xiS", 0, 0, 0, 0, 0)
/* MUEprime: singlet mass term, in GeV */
#define SLHA_ExtPar_MUEprime slha_member_of("ExtPar_MUEprime", 0, 0, 0, 0, 0)
/* mS2prime: soft singlet bilinear, in GeV^2 */
#define SLHA_ExtPar_mS2prime slha_member_of("ExtPar_mS2prime", 0, 0, 0, 0, 0)
/* mS2: soft singlet mass squared, in GeV^2 */
#define SLHA_ExtPar_mS2 slha_member_of("ExtPar_mS2", 0, 0, 0, 0, 0)

/* ---- BLOCK IMEXTPAR: Imaginary parts of EXTPAR ---- */
/* Q: input scale, in GeV */
#define SLHA_ImExtPar_Q slha_member_of("ImExtPar_Q", 0, 0, 0, 0, 0)
/* M1: bino mass, in GeV */
#define SLHA_ImExtPar_M1 slha_member_of("ImExtPar_M1", 0, 0, 0, 0, 0)
/* M2: wino mass, in GeV */
#define SLHA_ImExtPar_M2 slha_member_of("ImExtPar_M2", 0, 0, 0, 0, 0)
/* M3: gluino mass, in GeV */
#define SLHA_ImExtPar_M3 slha_member_of("ImExtPar_M3", 0, 0, 0, 0, 0)
/* Af(2..4): third-generation trilinear coupling, in GeV */
SLHA_WHOLE(ImExtPar_Af);
#define SLHA_ImExtPar_Af(i) slha_member_of("ImExtPar_Af", 1, (i), 0, 0, 0)
/* Atau: tau trilinear coupling, in GeV */
#define SLHA_ImExtPar_Atau slha_member_of("ImExtPar_Atau", 0, 0, 0, 0, 0)
/* At: top trilinear coupling, in GeV */
#define SLHA_ImExtPar_At slha_member_of("ImExtPar_At", 0, 0, 0, 0, 0)
/* Ab: bottom trilinear coupling, in GeV */
#define SLHA_ImExtPar_Ab slha_member_of("ImExtPar_Ab", 0, 0, 0, 0, 0)
/* MHd2: soft mass squared of H1, in GeV^2 */
#define SLHA_ImExtPar_MHd2 slha_member_of("ImExtPar_MHd2", 0, 0, 0, 0, 0)
/* MHu2: soft mass squared of H2, in GeV^2 */
#define SLHA_ImExtPar_MHu2 slha_member_of("ImExtPar_MHu2", 0, 0, 0, 0, 0)
/* MUE: mu, in GeV */
#define SLHA_ImExtPar_MUE slha_member_of("ImExtPar_MUE", 0, 0, 0, 0, 0)
/* MA02: running mA^2, in GeV^2 */
#define SLHA_ImExtPar_MA02 slha_member_of("ImExtPar_MA02", 0, 0, 0, 0, 0)
/* TB: tan beta at the input scale */
#define SLHA_ImExtPar_TB slha_member_of("ImExtPar_TB", 0, 0, 0, 0, 0)
/* MSL(1..3): left slepton mass, in GeV */
SLHA_WHOLE(ImExtPar_MSL);
#define SLHA_ImExtPar_MSL(i) slha_member_of("ImExtPar_MSL", 1, (i), 0, 0, 0)
/* MSE(1..3): right charged slepton mass, in GeV */
SLHA_WHOLE(ImExtPar_MSE);
#define SLHA_ImExtPar_MSE(i) slha_member_of("ImExtPar_MSE", 1, (i), 0, 0, 0)
/* MSQ(1..3): left squark mass, in GeV */
SLHA_WHOLE(ImExtPar_MSQ);
#define SLHA_ImExtPar_MSQ(i) slha_member_of("ImExtPar_MSQ", 1, (i), 0, 0, 0)
/* MSU(1..3): right up-type squark mass, in GeV */
SLHA_WHOLE(ImExtPar_MSU);
#define SLHA_ImExtPar_MSU(i) slha_member_of("ImExtPar_MSU", 1, (i), 0, 0, 0)
/* MSD(1..3): right down-type squark mass, in GeV */
SLHA_WHOLE(ImExtPar_MSD);
#define SLHA_ImExtPar_MSD(i) slha_member_of("ImExtPar_MSD", 1, (i), 0, 0, 0)
/* MSS(1..3,1..5): sfermion soft mass, in GeV */
SLHA_WHOLE(ImExtPar_MSS);
#define SLHA_ImExtPar_MSS(i, j) slha_member_of("ImExtPar_MSS", 2, (i), (j), 0, 0)
/* MSSFlat(1..15): sfermion soft mass, in GeV */
SLHA_WHOLE(ImExtPar_MSSFlat);
#define SLHA_ImExtPar_MSSFlat(i) slha_member_of("ImExtPar_MSSFlat", 1, (i), 0, 0, 0)
/* N5(1..3): messenger index of GMSB */
SLHA_WHOLE(ImExtPar_N5);
#define SLHA_ImExtPar_N5(i) slha_member_of("ImExtPar_N5", 1, (i), 0, 0, 0)
/* MA0: pole mass of A0, in GeV */
#define SLHA_ImExtPar_MA0 slha_member_of("ImExtPar_MA0", 0, 0, 0, 0, 0)
/* MHp: pole mass of H+, in GeV */
#define SLHA_ImExtPar_MHp slha_member_of("ImExtPar_MHp", 0, 0, 0, 0, 0)
/* lambda: singlet-Higgs coupling of the NMSSM */
#define SLHA_ImExtPar_lambda slha_member_of("ImExtPar_lambda", 0, 0, 0, 0, 0)
/* kappa: singlet self-coupling */
#define SLHA_ImExtPar_kappa slha_member_of("ImExtPar_kappa", 0, 0, 0, 0, 0)
/* Alambda: soft trilinear of lambda, in GeV */
#define SLHA_ImExtPar_Alambda slha_member_of("ImExtPar_Alambda", 0, 0, 0, 0, 0)
/* Akappa: soft trilinear of kappa, in GeV */
#define SLHA_ImExtPar_Akappa slha_member_of("ImExtPar_Akappa", 0, 0, 0, 0, 0)
/* lambdaS: lambda times the singlet vev, in GeV */
#define SLHA_ImExtPar_lambdaS slha_member_of("ImExtPar_lambdaS", 0, 0, 0, 0, 0)
/* xiF: superpotential tadpole, in GeV^2 */
#define SLHA_ImExtPar_xiF slha_member_of("ImExtPar_xiF", 0, 0, 0, 0, 0)
/* xiS: soft tadpole, in GeV^3 */
#define SLHA_ImExtPar_xiS slha_member_of("ImExtPar_xiS", 0, 0, 0, 0, 0)
/* MUEprime: singlet mass term, in GeV */
#define SLHA_ImExtPar_MUEprime slha_member_of("ImExtPar_MUEprime", 0, 0, 0, 0, 0)
/* mS2prime: soft singlet bilinear, in GeV^2 */
#define SLHA_ImExtPar_mS2prime slha_member_of("ImExtPar_mS2prime", 0, 0, 0, 0, 0)
/* mS2: soft singlet mass squared, in GeV^2 */
#define SLHA_ImExtPar_mS2 slha_member_of("ImExtPar_mS2", 0, 0, 0, 0, 0)

/* ---- BLOCK QEXTPAR: Separate input scales for single entries of EXTPAR ---- */
/* QM1: input scale of M1, in GeV */
#define SLHA_QExtPar_QM1 slha_member_of("QExtPar_QM1", 0, 0, 0, 0, 0)
/* QM2: input scale of M2, in GeV */
#define SLHA_QExtPar_QM2 slha_member_of("QExtPar_QM2", 0, 0, 0, 0, 0)
/* QM3: input scale of M3, in GeV */
#define SLHA_QExtPar_QM3 slha_member_of("QExtPar_QM3", 0, 0, 0, 0, 0)
/* QAtau: input scale of Atau, in GeV */
#define SLHA_QExtPar_QAtau slha_member_of("QExtPar_QAtau", 0, 0, 0, 0, 0)
/* QAt: input scale of At, in GeV */
#define SLHA_QExtPar_QAt slha_member_of("QExtPar_QAt", 0, 0, 0, 0, 0)
/* QAb: input scale of Ab, in GeV */
#define SLHA_QExtPar_QAb slha_member_of("QExtPar_QAb", 0, 0, 0, 0, 0)
/* QAf(2..4): input scale of Af, in GeV */
SLHA_WHOLE(QExtPar_QAf);
#define SLHA_QExtPar_QAf(i) slha_member_of("QExtPar_QAf", 1, (i), 0, 0, 0)
/* QMHd2: input scale of MHd2, in GeV */
#define SLHA_QExtPar_QMHd2 slha_member_of("QExtPar_QMHd2", 0, 0, 0, 0, 0)
/* QMHu2: input scale of MHu2, in GeV */
#define SLHA_QExtPar_QMHu2 slha_member_of("QExtPar_QMHu2", 0, 0, 0, 0, 0)
/* QMUE: input scale of mu, in GeV */
#define SLHA_QExtPar_QMUE slha_member_of("QExtPar_QMUE", 0, 0, 0, 0, 0)
/* QMA02: input scale of mA^2, in GeV */
#define SLHA_QExtPar_QMA02 slha_member_of("QExtPar_QMA02", 0, 0, 0, 0, 0)
/* QTB: input scale of tan beta, in GeV */
#define SLHA_QExtPar_QTB slha_member_of("QExtPar_QTB", 0, 0, 0, 0, 0)
/* QMSL: input scale of MSL, in GeV */
#define SLHA_QExtPar_QMSL slha_member_of("QExtPar_QMSL", 0, 0, 0, 0, 0)
/* QMSE: input scale of MSE, in GeV */
#define SLHA_QExtPar_QMSE slha_member_of("QExtPar_QMSE", 0, 0, 0, 0, 0)
/* QMSQ: input scale of MSQ, in GeV */
#define SLHA_QExtPar_QMSQ slha_member_of("QExtPar_QMSQ", 0, 0, 0, 0, 0)
/* QMSU: input scale of MSU, in GeV */
#define SLHA_QExtPar_QMSU slha_member_of("QExtPar_QMSU", 0, 0, 0, 0, 0)
/* QMSD: input scale of MSD, in GeV */
#define SLHA_QExtPar_QMSD slha_member_of("QExtPar_QMSD", 0, 0, 0, 0, 0)
/* QMSS(1..5): input scale of MSS, in GeV */
SLHA_WHOLE(QExtPar_QMSS);
#define SLHA_QExtPar_QMSS(i) slha_member_of("QExtPar_QMSS", 1, (i), 0, 0, 0)

/* ---- BLOCK MASS: Pole masses; a neutralino's may be negative ---- */
/* Mf(1..4,1..3): fermion mass, in GeV */
SLHA_WHOLE(Mass_Mf);
#define SLHA_Mass_Mf(i, j) slha_member_of("Mass_Mf", 2, (i), (j), 0, 0)
/* MfFlat(1..12): fermion mass, in GeV */
SLHA_WHOLE(Mass_MfFlat);
#define SLHA_Mass_MfFlat(i) slha_member_of("Mass_MfFlat", 1, (i), 0, 0, 0)
/* MSf(1..2,1..4,1..3): sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV */
SLHA_WHOLE(Mass_MSf);
#define SLHA_Mass_MSf(i, j, k) slha_member_of("Mass_MSf", 3, (i), (j), (k), 0)
/* MSfFlat(1..24): sfermion mass by its code: 1000006 at (1,3,3), which with USQMIX need not be a stop, in GeV */
SLHA_WHOLE(Mass_MSfFlat);
#define SLHA_Mass_MSfFlat(i) slha_member_of("Mass_MSfFlat", 1, (i), 0, 0, 0)
/* MZ: Z mass, in GeV */
#define SLHA_Mass_MZ slha_member_of("Mass_MZ", 0, 0, 0, 0, 0)
/* MW: W mass, in GeV */
#define SLHA_Mass_MW slha_member_of("Mass_MW", 0, 0, 0, 0, 0)
/* Mh0: light CP-even Higgs mass, in GeV */
#define SLHA_Mass_Mh0 slha_member_of("Mass_Mh0", 0, 0, 0, 0, 0)
/* MHH: heavy CP-even Higgs mass, in GeV */
#define SLHA_Mass_MHH slha_member_of("Mass_MHH", 0, 0, 0, 0, 0)
/* MA0: CP-odd Higgs mass, in GeV */
#define SLHA_Mass_MA0 slha_member_of("Mass_MA0", 0, 0, 0, 0, 0)
/* MHp: charged Higgs mass, in GeV */
#define SLHA_Mass_MHp slha_member_of("Mass_MHp", 0, 0, 0, 0, 0)
/* MNeu(1..5): neutralino mass; the fifth is the NMSSM's (SLHA2), in GeV */
SLHA_WHOLE(Mass_MNeu);
#define SLHA_Mass_MNeu(i) slha_member_of("Mass_MNeu", 1, (i), 0, 0, 0)
/* MCha(1..2): chargino mass, in GeV */
SLHA_WHOLE(Mass_MCha);
#define SLHA_Mass_MCha(i) slha_member_of("Mass_MCha", 1, (i), 0, 0, 0)
/* MGl: gluino mass, in GeV */
#define SLHA_Mass_MGl slha_member_of("Mass_MGl", 0, 0, 0, 0, 0)
/* MGrav: gravitino mass, in GeV */
#define SLHA_Mass_MGrav slha_member_of("Mass_MGrav", 0, 0, 0, 0, 0)
/* MH3: third CP-even Higgs mass of the NMSSM, in GeV */
#define SLHA_Mass_MH3 slha_member_of("Mass_MH3", 0, 0, 0, 0, 0)
/* MA2: second CP-odd Higgs mass of the NMSSM, in GeV */
#define SLHA_Mass_MA2 slha_member_of("Mass_MA2", 0, 0, 0, 0, 0)
/* MSnuA(1..3): pseudoscalar sneutrino mass, in GeV */
SLHA_WHOLE(Mass_MSnuA);
#define SLHA_Mass_MSnuA(i) slha_member_of("Mass_MSnuA", 1, (i), 0, 0, 0)
/* MNeuMSSM(1..4): the MSSM's four neutralino masses, in GeV */
SLHA_WHOLE(Mass_MNeuMSSM);
#define SLHA_Mass_MNeuMSSM(i) slha_member_of("Mass_MNeuMSSM", 1, (i), 0, 0, 0)
/* MH1: light CP-even Higgs mass, in GeV */
#define SLHA_Mass_MH1 slha_member_of("Mass_MH1", 0, 0, 0, 0, 0)
/* MH2: heavy CP-even Higgs mass, in GeV */
#define SLHA_Mass_MH2 slha_member_of("Mass_MH2", 0, 0, 0, 0, 0)
/* MA1: CP-odd Higgs mass, in GeV */
#define SLHA_Mass_MA1 slha_member_of("Mass_MA1", 0, 0, 0, 0, 0)

/* ---- BLOCK NMIX: Neutralino mixing ---- */
/* ZNeu(1..4,1..4): columns: bino, wino, higgsino 1, higgsino 2 */
SLHA_WHOLE(NMix_ZNeu);
#define SLHA_NMix_ZNeu(i, j) slha_member_of("NMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..16): columns: bino, wino, higgsino 1, higgsino 2 */
SLHA_WHOLE(NMix_ZNeuFlat);
#define SLHA_NMix_ZNeuFlat(i) slha_member_of("NMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMNMIX: Imaginary parts of NMIX ---- */
/* ZNeu(1..4,1..4): columns: bino, wino, higgsino 1, higgsino 2 */
SLHA_WHOLE(ImNMix_ZNeu);
#define SLHA_ImNMix_ZNeu(i, j) slha_member_of("ImNMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..16): columns: bino, wino, higgsino 1, higgsino 2 */
SLHA_WHOLE(ImNMix_ZNeuFlat);
#define SLHA_ImNMix_ZNeuFlat(i) slha_member_of("ImNMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK UMIX: Chargino mixing U (negative states) ---- */
/* UCha(1..2,1..2): columns: wino, higgsino */
SLHA_WHOLE(UMix_UCha);
#define SLHA_UMix_UCha(i, j) slha_member_of("UMix_UCha", 2, (i), (j), 0, 0)
/* UChaFlat(1..4): columns: wino, higgsino */
SLHA_WHOLE(UMix_UChaFlat);
#define SLHA_UMix_UChaFlat(i) slha_member_of("UMix_UChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK VMIX: Chargino mixing V (positive states) ---- */
/* VCha(1..2,1..2): columns: wino, higgsino */
SLHA_WHOLE(VMix_VCha);
#define SLHA_VMix_VCha(i, j) slha_member_of("VMix_VCha", 2, (i), (j), 0, 0)
/* VChaFlat(1..4): columns: wino, higgsino */
SLHA_WHOLE(VMix_VChaFlat);
#define SLHA_VMix_VChaFlat(i) slha_member_of("VMix_VChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMUMIX: Imaginary parts of UMIX ---- */
/* UCha(1..2,1..2): columns: wino, higgsino */
SLHA_WHOLE(ImUMix_UCha);
#define SLHA_ImUMix_UCha(i, j) slha_member_of("ImUMix_UCha", 2, (i), (j), 0, 0)
/* UChaFlat(1..4): columns: wino, higgsino */
SLHA_WHOLE(ImUMix_UChaFlat);
#define SLHA_ImUMix_UChaFlat(i) slha_member_of("ImUMix_UChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMVMIX: Imaginary parts of VMIX ---- */
/* VCha(1..2,1..2): columns: wino, higgsino */
SLHA_WHOLE(ImVMix_VCha);
#define SLHA_ImVMix_VCha(i, j) slha_member_of("ImVMix_VCha", 2, (i), (j), 0, 0)
/* VChaFlat(1..4): columns: wino, higgsino */
SLHA_WHOLE(ImVMix_VChaFlat);
#define SLHA_ImVMix_VChaFlat(i) slha_member_of("ImVMix_VChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK STAUMIX: Stau mixing ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(StauMix_USf);
#define SLHA_StauMix_USf(i, j) slha_member_of("StauMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(StauMix_USfFlat);
#define SLHA_StauMix_USfFlat(i) slha_member_of("StauMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK STOPMIX: Stop mixing ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(StopMix_USf);
#define SLHA_StopMix_USf(i, j) slha_member_of("StopMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(StopMix_USfFlat);
#define SLHA_StopMix_USfFlat(i) slha_member_of("StopMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK SBOTMIX: Sbottom mixing ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(SbotMix_USf);
#define SLHA_SbotMix_USf(i, j) slha_member_of("SbotMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(SbotMix_USfFlat);
#define SLHA_SbotMix_USfFlat(i) slha_member_of("SbotMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSTAUMIX: Imaginary parts of STAUMIX ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(ImStauMix_USf);
#define SLHA_ImStauMix_USf(i, j) slha_member_of("ImStauMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(ImStauMix_USfFlat);
#define SLHA_ImStauMix_USfFlat(i) slha_member_of("ImStauMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSTOPMIX: Imaginary parts of STOPMIX ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(ImStopMix_USf);
#define SLHA_ImStopMix_USf(i, j) slha_member_of("ImStopMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(ImStopMix_USfFlat);
#define SLHA_ImStopMix_USfFlat(i) slha_member_of("ImStopMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSBOTMIX: Imaginary parts of SBOTMIX ---- */
/* USf(1..2,1..2): columns: left, right */
SLHA_WHOLE(ImSbotMix_USf);
#define SLHA_ImSbotMix_USf(i, j) slha_member_of("ImSbotMix_USf", 2, (i), (j), 0, 0)
/* USfFlat(1..4): columns: left, right */
SLHA_WHOLE(ImSbotMix_USfFlat);
#define SLHA_ImSbotMix_USfFlat(i) slha_member_of("ImSbotMix_USfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK ALPHA: Higgs mixing ---- */
/* Alpha: CP-even Higgs mixing angle, in rad */
#define SLHA_Alpha_Alpha slha_member_of("Alpha_Alpha", 0, 0, 0, 0, 0)

/* ---- BLOCK HMIX: Higgs parameters ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_HMix_Q slha_member_of("HMix_Q", 0, 0, 0, 0, 0)
/* MUE: mu, in GeV */
#define SLHA_HMix_MUE slha_member_of("HMix_MUE", 0, 0, 0, 0, 0)
/* TB: tan beta */
#define SLHA_HMix_TB slha_member_of("HMix_TB", 0, 0, 0, 0, 0)
/* VEV: Higgs vev, about 246, in GeV */
#define SLHA_HMix_VEV slha_member_of("HMix_VEV", 0, 0, 0, 0, 0)
/* MA02: running mA^2, in GeV^2 */
#define SLHA_HMix_MA02 slha_member_of("HMix_MA02", 0, 0, 0, 0, 0)

/* ---- BLOCK IMHMIX: Imaginary parts of HMIX ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImHMix_Q slha_member_of("ImHMix_Q", 0, 0, 0, 0, 0)
/* MUE: mu, in GeV */
#define SLHA_ImHMix_MUE slha_member_of("ImHMix_MUE", 0, 0, 0, 0, 0)
/* TB: tan beta */
#define SLHA_ImHMix_TB slha_member_of("ImHMix_TB", 0, 0, 0, 0, 0)
/* VEV: Higgs vev, about 246, in GeV */
#define SLHA_ImHMix_VEV slha_member_of("ImHMix_VEV", 0, 0, 0, 0, 0)
/* MA02: running mA^2, in GeV^2 */
#define SLHA_ImHMix_MA02 slha_member_of("ImHMix_MA02", 0, 0, 0, 0, 0)

/* ---- BLOCK GAUGE: Gauge couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Gauge_Q slha_member_of("Gauge_Q", 0, 0, 0, 0, 0)
/* g1: hypercharge coupling g', not GUT-normalised */
#define SLHA_Gauge_g1 slha_member_of("Gauge_g1", 0, 0, 0, 0, 0)
/* g2: SU(2) coupling */
#define SLHA_Gauge_g2 slha_member_of("Gauge_g2", 0, 0, 0, 0, 0)
/* g3: SU(3) coupling */
#define SLHA_Gauge_g3 slha_member_of("Gauge_g3", 0, 0, 0, 0, 0)

/* ---- BLOCK MSOFT: Soft SUSY-breaking masses ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSoft_Q slha_member_of("MSoft_Q", 0, 0, 0, 0, 0)
/* M1: bino mass, in GeV */
#define SLHA_MSoft_M1 slha_member_of("MSoft_M1", 0, 0, 0, 0, 0)
/* M2: wino mass, in GeV */
#define SLHA_MSoft_M2 slha_member_of("MSoft_M2", 0, 0, 0, 0, 0)
/* M3: gluino mass, in GeV */
#define SLHA_MSoft_M3 slha_member_of("MSoft_M3", 0, 0, 0, 0, 0)
/* MHd2: soft mass squared of H1, in GeV^2 */
#define SLHA_MSoft_MHd2 slha_member_of("MSoft_MHd2", 0, 0, 0, 0, 0)
/* MHu2: soft mass squared of H2, in GeV^2 */
#define SLHA_MSoft_MHu2 slha_member_of("MSoft_MHu2", 0, 0, 0, 0, 0)
/* MSL(1..3): left slepton mass, in GeV */
SLHA_WHOLE(MSoft_MSL);
#define SLHA_MSoft_MSL(i) slha_member_of("MSoft_MSL", 1, (i), 0, 0, 0)
/* MSE(1..3): right charged slepton mass, in GeV */
SLHA_WHOLE(MSoft_MSE);
#define SLHA_MSoft_MSE(i) slha_member_of("MSoft_MSE", 1, (i), 0, 0, 0)
/* MSQ(1..3): left squark mass, in GeV */
SLHA_WHOLE(MSoft_MSQ);
#define SLHA_MSoft_MSQ(i) slha_member_of("MSoft_MSQ", 1, (i), 0, 0, 0)
/* MSU(1..3): right up-type squark mass, in GeV */
SLHA_WHOLE(MSoft_MSU);
#define SLHA_MSoft_MSU(i) slha_member_of("MSoft_MSU", 1, (i), 0, 0, 0)
/* MSD(1..3): right down-type squark mass, in GeV */
SLHA_WHOLE(MSoft_MSD);
#define SLHA_MSoft_MSD(i) slha_member_of("MSoft_MSD", 1, (i), 0, 0, 0)
/* MSS(1..3,1..5): sfermion soft mass, in GeV */
SLHA_WHOLE(MSoft_MSS);
#define SLHA_MSoft_MSS(i, j) slha_member_of("MSoft_MSS", 2, (i), (j), 0, 0)
/* MSSFlat(1..15): sfermion soft mass, in GeV */
SLHA_WHOLE(MSoft_MSSFlat);
#define SLHA_MSoft_MSSFlat(i) slha_member_of("MSoft_MSSFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSOFT: Imaginary parts of MSOFT ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSoft_Q slha_member_of("ImMSoft_Q", 0, 0, 0, 0, 0)
/* M1: bino mass, in GeV */
#define SLHA_ImMSoft_M1 slha_member_of("ImMSoft_M1", 0, 0, 0, 0, 0)
/* M2: wino mass, in GeV */
#define SLHA_ImMSoft_M2 slha_member_of("ImMSoft_M2", 0, 0, 0, 0, 0)
/* M3: gluino mass, in GeV */
#define SLHA_ImMSoft_M3 slha_member_of("ImMSoft_M3", 0, 0, 0, 0, 0)
/* MHd2: soft mass squared of H1, in GeV^2 */
#define SLHA_ImMSoft_MHd2 slha_member_of("ImMSoft_MHd2", 0, 0, 0, 0, 0)
/* MHu2: soft mass squared of H2, in GeV^2 */
#define SLHA_ImMSoft_MHu2 slha_member_of("ImMSoft_MHu2", 0, 0, 0, 0, 0)
/* MSL(1..3): left slepton mass, in GeV */
SLHA_WHOLE(ImMSoft_MSL);
#define SLHA_ImMSoft_MSL(i) slha_member_of("ImMSoft_MSL", 1, (i), 0, 0, 0)
/* MSE(1..3): right charged slepton mass, in GeV */
SLHA_WHOLE(ImMSoft_MSE);
#define SLHA_ImMSoft_MSE(i) slha_member_of("ImMSoft_MSE", 1, (i), 0, 0, 0)
/* MSQ(1..3): left squark mass, in GeV */
SLHA_WHOLE(ImMSoft_MSQ);
#define SLHA_ImMSoft_MSQ(i) slha_member_of("ImMSoft_MSQ", 1, (i), 0, 0, 0)
/* MSU(1..3): right up-type squark mass, in GeV */
SLHA_WHOLE(ImMSoft_MSU);
#define SLHA_ImMSoft_MSU(i) slha_member_of("ImMSoft_MSU", 1, (i), 0, 0, 0)
/* MSD(1..3): right down-type squark mass, in GeV */
SLHA_WHOLE(ImMSoft_MSD);
#define SLHA_ImMSoft_MSD(i) slha_member_of("ImMSoft_MSD", 1, (i), 0, 0, 0)
/* MSS(1..3,1..5): sfermion soft mass, in GeV */
SLHA_WHOLE(ImMSoft_MSS);
#define SLHA_ImMSoft_MSS(i, j) slha_member_of("ImMSoft_MSS", 2, (i), (j), 0, 0)
/* MSSFlat(1..15): sfermion soft mass, in GeV */
SLHA_WHOLE(ImMSoft_MSSFlat);
#define SLHA_ImMSoft_MSSFlat(i) slha_member_of("ImMSoft_MSSFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK AE: Slepton trilinear couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Ae_Q slha_member_of("Ae_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Ae_Af);
#define SLHA_Ae_Af(i, j) slha_member_of("Ae_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Ae_AfFlat);
#define SLHA_Ae_AfFlat(i) slha_member_of("Ae_AfFlat", 1, (i), 0, 0, 0)
/* Atau: third-generation trilinear coupling, in GeV */
#define SLHA_Ae_Atau slha_member_of("Ae_Atau", 0, 0, 0, 0, 0)

/* ---- BLOCK AU: Up-type trilinear couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Au_Q slha_member_of("Au_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Au_Af);
#define SLHA_Au_Af(i, j) slha_member_of("Au_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Au_AfFlat);
#define SLHA_Au_AfFlat(i) slha_member_of("Au_AfFlat", 1, (i), 0, 0, 0)
/* At: third-generation trilinear coupling, in GeV */
#define SLHA_Au_At slha_member_of("Au_At", 0, 0, 0, 0, 0)

/* ---- BLOCK AD: Down-type trilinear couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Ad_Q slha_member_of("Ad_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Ad_Af);
#define SLHA_Ad_Af(i, j) slha_member_of("Ad_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(Ad_AfFlat);
#define SLHA_Ad_AfFlat(i) slha_member_of("Ad_AfFlat", 1, (i), 0, 0, 0)
/* Ab: third-generation trilinear coupling, in GeV */
#define SLHA_Ad_Ab slha_member_of("Ad_Ab", 0, 0, 0, 0, 0)

/* ---- BLOCK IMAE: Imaginary parts of AE ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImAe_Q slha_member_of("ImAe_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAe_Af);
#define SLHA_ImAe_Af(i, j) slha_member_of("ImAe_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAe_AfFlat);
#define SLHA_ImAe_AfFlat(i) slha_member_of("ImAe_AfFlat", 1, (i), 0, 0, 0)
/* Atau: third-generation trilinear coupling, in GeV */
#define SLHA_ImAe_Atau slha_member_of("ImAe_Atau", 0, 0, 0, 0, 0)

/* ---- BLOCK IMAU: Imaginary parts of AU ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImAu_Q slha_member_of("ImAu_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAu_Af);
#define SLHA_ImAu_Af(i, j) slha_member_of("ImAu_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAu_AfFlat);
#define SLHA_ImAu_AfFlat(i) slha_member_of("ImAu_AfFlat", 1, (i), 0, 0, 0)
/* At: third-generation trilinear coupling, in GeV */
#define SLHA_ImAu_At slha_member_of("ImAu_At", 0, 0, 0, 0, 0)

/* ---- BLOCK IMAD: Imaginary parts of AD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImAd_Q slha_member_of("ImAd_Q", 0, 0, 0, 0, 0)
/* Af(1..3,1..3): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAd_Af);
#define SLHA_ImAd_Af(i, j) slha_member_of("ImAd_Af", 2, (i), (j), 0, 0)
/* AfFlat(1..9): trilinear coupling, A = T/Y; absent means zero, in GeV */
SLHA_WHOLE(ImAd_AfFlat);
#define SLHA_ImAd_AfFlat(i) slha_member_of("ImAd_AfFlat", 1, (i), 0, 0, 0)
/* Ab: third-generation trilinear coupling, in GeV */
#define SLHA_ImAd_Ab slha_member_of("ImAd_Ab", 0, 0, 0, 0, 0)

/* ---- BLOCK YE: Lepton Yukawa couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Ye_Q slha_member_of("Ye_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(Ye_Yf);
#define SLHA_Ye_Yf(i, j) slha_member_of("Ye_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(Ye_YfFlat);
#define SLHA_Ye_YfFlat(i) slha_member_of("Ye_YfFlat", 1, (i), 0, 0, 0)
/* Ytau: third-generation Yukawa coupling */
#define SLHA_Ye_Ytau slha_member_of("Ye_Ytau", 0, 0, 0, 0, 0)
/* Atau: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_Ye_Atau slha_member_of("Ye_Atau", 0, 0, 0, 0, 0)

/* ---- BLOCK YU: Up-type Yukawa couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Yu_Q slha_member_of("Yu_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(Yu_Yf);
#define SLHA_Yu_Yf(i, j) slha_member_of("Yu_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(Yu_YfFlat);
#define SLHA_Yu_YfFlat(i) slha_member_of("Yu_YfFlat", 1, (i), 0, 0, 0)
/* Yt: third-generation Yukawa coupling */
#define SLHA_Yu_Yt slha_member_of("Yu_Yt", 0, 0, 0, 0, 0)
/* At: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_Yu_At slha_member_of("Yu_At", 0, 0, 0, 0, 0)

/* ---- BLOCK YD: Down-type Yukawa couplings ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Yd_Q slha_member_of("Yd_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(Yd_Yf);
#define SLHA_Yd_Yf(i, j) slha_member_of("Yd_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(Yd_YfFlat);
#define SLHA_Yd_YfFlat(i) slha_member_of("Yd_YfFlat", 1, (i), 0, 0, 0)
/* Yb: third-generation Yukawa coupling */
#define SLHA_Yd_Yb slha_member_of("Yd_Yb", 0, 0, 0, 0, 0)
/* Ab: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_Yd_Ab slha_member_of("Yd_Ab", 0, 0, 0, 0, 0)

/* ---- BLOCK IMYE: Imaginary parts of YE ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImYe_Q slha_member_of("ImYe_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYe_Yf);
#define SLHA_ImYe_Yf(i, j) slha_member_of("ImYe_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYe_YfFlat);
#define SLHA_ImYe_YfFlat(i) slha_member_of("ImYe_YfFlat", 1, (i), 0, 0, 0)
/* Ytau: third-generation Yukawa coupling */
#define SLHA_ImYe_Ytau slha_member_of("ImYe_Ytau", 0, 0, 0, 0, 0)
/* Atau: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_ImYe_Atau slha_member_of("ImYe_Atau", 0, 0, 0, 0, 0)

/* ---- BLOCK IMYU: Imaginary parts of YU ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImYu_Q slha_member_of("ImYu_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYu_Yf);
#define SLHA_ImYu_Yf(i, j) slha_member_of("ImYu_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYu_YfFlat);
#define SLHA_ImYu_YfFlat(i) slha_member_of("ImYu_YfFlat", 1, (i), 0, 0, 0)
/* Yt: third-generation Yukawa coupling */
#define SLHA_ImYu_Yt slha_member_of("ImYu_Yt", 0, 0, 0, 0, 0)
/* At: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_ImYu_At slha_member_of("ImYu_At", 0, 0, 0, 0, 0)

/* ---- BLOCK IMYD: Imaginary parts of YD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImYd_Q slha_member_of("ImYd_Q", 0, 0, 0, 0, 0)
/* Yf(1..3,1..3): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYd_Yf);
#define SLHA_ImYd_Yf(i, j) slha_member_of("ImYd_Yf", 2, (i), (j), 0, 0)
/* YfFlat(1..9): Yukawa coupling; absent means zero */
SLHA_WHOLE(ImYd_YfFlat);
#define SLHA_ImYd_YfFlat(i) slha_member_of("ImYd_YfFlat", 1, (i), 0, 0, 0)
/* Yb: third-generation Yukawa coupling */
#define SLHA_ImYd_Yb slha_member_of("ImYd_Yb", 0, 0, 0, 0, 0)
/* Ab: third-generation Yukawa coupling, as Table 4 misprints it */
#define SLHA_ImYd_Ab slha_member_of("ImYd_Ab", 0, 0, 0, 0, 0)

/* ---- BLOCK VCKMIN: Wolfenstein parameters of the CKM matrix ---- */
/* lambda: Wolfenstein lambda */
#define SLHA_VCKMIn_lambda slha_member_of("VCKMIn_lambda", 0, 0, 0, 0, 0)
/* A: Wolfenstein A */
#define SLHA_VCKMIn_A slha_member_of("VCKMIn_A", 0, 0, 0, 0, 0)
/* rhobar: Wolfenstein rho-bar (SPheno takes it as rho) */
#define SLHA_VCKMIn_rhobar slha_member_of("VCKMIn_rhobar", 0, 0, 0, 0, 0)
/* etabar: Wolfenstein eta-bar (SPheno takes it as eta) */
#define SLHA_VCKMIn_etabar slha_member_of("VCKMIn_etabar", 0, 0, 0, 0, 0)

/* ---- BLOCK UPMNSIN: Angles and phases of the PMNS matrix ---- */
/* theta12: solar angle, in rad */
#define SLHA_UPMNSIn_theta12 slha_member_of("UPMNSIn_theta12", 0, 0, 0, 0, 0)
/* theta23: atmospheric angle, in rad */
#define SLHA_UPMNSIn_theta23 slha_member_of("UPMNSIn_theta23", 0, 0, 0, 0, 0)
/* theta13: reactor angle, in rad */
#define SLHA_UPMNSIn_theta13 slha_member_of("UPMNSIn_theta13", 0, 0, 0, 0, 0)
/* delta13: Dirac phase, in rad */
#define SLHA_UPMNSIn_delta13 slha_member_of("UPMNSIn_delta13", 0, 0, 0, 0, 0)
/* alpha1: first Majorana phase, in rad */
#define SLHA_UPMNSIn_alpha1 slha_member_of("UPMNSIn_alpha1", 0, 0, 0, 0, 0)
/* alpha2: second Majorana phase, in rad */
#define SLHA_UPMNSIn_alpha2 slha_member_of("UPMNSIn_alpha2", 0, 0, 0, 0, 0)

/* ---- BLOCK VCKM: Quark mixing ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_VCKM_Q slha_member_of("VCKM_Q", 0, 0, 0, 0, 0)
/* VCKM(1..3,1..3): mixing matrix; absent means zero */
SLHA_WHOLE(VCKM_VCKM);
#define SLHA_VCKM_VCKM(i, j) slha_member_of("VCKM_VCKM", 2, (i), (j), 0, 0)
/* VCKMFlat(1..9): mixing matrix; absent means zero */
SLHA_WHOLE(VCKM_VCKMFlat);
#define SLHA_VCKM_VCKMFlat(i) slha_member_of("VCKM_VCKMFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK UPMNS: Lepton mixing ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_UPMNS_Q slha_member_of("UPMNS_Q", 0, 0, 0, 0, 0)
/* UPMNS(1..3,1..3): mixing matrix; absent means zero */
SLHA_WHOLE(UPMNS_UPMNS);
#define SLHA_UPMNS_UPMNS(i, j) slha_member_of("UPMNS_UPMNS", 2, (i), (j), 0, 0)
/* UPMNSFlat(1..9): mixing matrix; absent means zero */
SLHA_WHOLE(UPMNS_UPMNSFlat);
#define SLHA_UPMNS_UPMNSFlat(i) slha_member_of("UPMNS_UPMNSFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMVCKM: Imaginary parts of VCKM ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImVCKM_Q slha_member_of("ImVCKM_Q", 0, 0, 0, 0, 0)
/* VCKM(1..3,1..3): mixing matrix; absent means zero */
SLHA_WHOLE(ImVCKM_VCKM);
#define SLHA_ImVCKM_VCKM(i, j) slha_member_of("ImVCKM_VCKM", 2, (i), (j), 0, 0)
/* VCKMFlat(1..9): mixing matrix; absent means zero */
SLHA_WHOLE(ImVCKM_VCKMFlat);
#define SLHA_ImVCKM_VCKMFlat(i) slha_member_of("ImVCKM_VCKMFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMUPMNS: Imaginary parts of UPMNS ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImUPMNS_Q slha_member_of("ImUPMNS_Q", 0, 0, 0, 0, 0)
/* UPMNS(1..3,1..3): mixing matrix; absent means zero */
SLHA_WHOLE(ImUPMNS_UPMNS);
#define SLHA_ImUPMNS_UPMNS(i, j) slha_member_of("ImUPMNS_UPMNS", 2, (i), (j), 0, 0)
/* UPMNSFlat(1..9): mixing matrix; absent means zero */
SLHA_WHOLE(ImUPMNS_UPMNSFlat);
#define SLHA_ImUPMNS_UPMNSFlat(i) slha_member_of("ImUPMNS_UPMNSFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSL2: Left slepton soft masses, super-PMNS basis ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSL2_Q slha_member_of("MSL2_Q", 0, 0, 0, 0, 0)
/* MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSL2_MSL2);
#define SLHA_MSL2_MSL2(i, j) slha_member_of("MSL2_MSL2", 2, (i), (j), 0, 0)
/* MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSL2_MSL2Flat);
#define SLHA_MSL2_MSL2Flat(i) slha_member_of("MSL2_MSL2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSE2: Right slepton soft masses, super-PMNS basis ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSE2_Q slha_member_of("MSE2_Q", 0, 0, 0, 0, 0)
/* MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSE2_MSE2);
#define SLHA_MSE2_MSE2(i, j) slha_member_of("MSE2_MSE2", 2, (i), (j), 0, 0)
/* MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSE2_MSE2Flat);
#define SLHA_MSE2_MSE2Flat(i) slha_member_of("MSE2_MSE2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSQ2: Left squark soft masses, super-CKM basis ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSQ2_Q slha_member_of("MSQ2_Q", 0, 0, 0, 0, 0)
/* MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSQ2_MSQ2);
#define SLHA_MSQ2_MSQ2(i, j) slha_member_of("MSQ2_MSQ2", 2, (i), (j), 0, 0)
/* MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSQ2_MSQ2Flat);
#define SLHA_MSQ2_MSQ2Flat(i) slha_member_of("MSQ2_MSQ2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSU2: Right up-type squark soft masses, super-CKM basis ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSU2_Q slha_member_of("MSU2_Q", 0, 0, 0, 0, 0)
/* MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSU2_MSU2);
#define SLHA_MSU2_MSU2(i, j) slha_member_of("MSU2_MSU2", 2, (i), (j), 0, 0)
/* MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSU2_MSU2Flat);
#define SLHA_MSU2_MSU2Flat(i) slha_member_of("MSU2_MSU2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSD2: Right down-type squark soft masses, super-CKM basis ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_MSD2_Q slha_member_of("MSD2_Q", 0, 0, 0, 0, 0)
/* MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSD2_MSD2);
#define SLHA_MSD2_MSD2(i, j) slha_member_of("MSD2_MSD2", 2, (i), (j), 0, 0)
/* MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(MSD2_MSD2Flat);
#define SLHA_MSD2_MSD2Flat(i) slha_member_of("MSD2_MSD2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSL2IN: Left slepton soft masses, super-PMNS basis: input ---- */
/* MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSL2In_MSL2);
#define SLHA_MSL2In_MSL2(i, j) slha_member_of("MSL2In_MSL2", 2, (i), (j), 0, 0)
/* MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSL2In_MSL2Flat);
#define SLHA_MSL2In_MSL2Flat(i) slha_member_of("MSL2In_MSL2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSE2IN: Right slepton soft masses, super-PMNS basis: input ---- */
/* MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSE2In_MSE2);
#define SLHA_MSE2In_MSE2(i, j) slha_member_of("MSE2In_MSE2", 2, (i), (j), 0, 0)
/* MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSE2In_MSE2Flat);
#define SLHA_MSE2In_MSE2Flat(i) slha_member_of("MSE2In_MSE2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSQ2IN: Left squark soft masses, super-CKM basis: input ---- */
/* MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSQ2In_MSQ2);
#define SLHA_MSQ2In_MSQ2(i, j) slha_member_of("MSQ2In_MSQ2", 2, (i), (j), 0, 0)
/* MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSQ2In_MSQ2Flat);
#define SLHA_MSQ2In_MSQ2Flat(i) slha_member_of("MSQ2In_MSQ2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSU2IN: Right up-type squark soft masses, super-CKM basis: input ---- */
/* MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSU2In_MSU2);
#define SLHA_MSU2In_MSU2(i, j) slha_member_of("MSU2In_MSU2", 2, (i), (j), 0, 0)
/* MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSU2In_MSU2Flat);
#define SLHA_MSU2In_MSU2Flat(i) slha_member_of("MSU2In_MSU2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK MSD2IN: Right down-type squark soft masses, super-CKM basis: input ---- */
/* MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSD2In_MSD2);
#define SLHA_MSD2In_MSD2(i, j) slha_member_of("MSD2In_MSD2", 2, (i), (j), 0, 0)
/* MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(MSD2In_MSD2Flat);
#define SLHA_MSD2In_MSD2Flat(i) slha_member_of("MSD2In_MSD2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSL2: Imaginary parts of MSL2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSL2_Q slha_member_of("ImMSL2_Q", 0, 0, 0, 0, 0)
/* MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSL2_MSL2);
#define SLHA_ImMSL2_MSL2(i, j) slha_member_of("ImMSL2_MSL2", 2, (i), (j), 0, 0)
/* MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSL2_MSL2Flat);
#define SLHA_ImMSL2_MSL2Flat(i) slha_member_of("ImMSL2_MSL2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSE2: Imaginary parts of MSE2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSE2_Q slha_member_of("ImMSE2_Q", 0, 0, 0, 0, 0)
/* MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSE2_MSE2);
#define SLHA_ImMSE2_MSE2(i, j) slha_member_of("ImMSE2_MSE2", 2, (i), (j), 0, 0)
/* MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSE2_MSE2Flat);
#define SLHA_ImMSE2_MSE2Flat(i) slha_member_of("ImMSE2_MSE2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSQ2: Imaginary parts of MSQ2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSQ2_Q slha_member_of("ImMSQ2_Q", 0, 0, 0, 0, 0)
/* MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSQ2_MSQ2);
#define SLHA_ImMSQ2_MSQ2(i, j) slha_member_of("ImMSQ2_MSQ2", 2, (i), (j), 0, 0)
/* MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSQ2_MSQ2Flat);
#define SLHA_ImMSQ2_MSQ2Flat(i) slha_member_of("ImMSQ2_MSQ2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSU2: Imaginary parts of MSU2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSU2_Q slha_member_of("ImMSU2_Q", 0, 0, 0, 0, 0)
/* MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSU2_MSU2);
#define SLHA_ImMSU2_MSU2(i, j) slha_member_of("ImMSU2_MSU2", 2, (i), (j), 0, 0)
/* MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSU2_MSU2Flat);
#define SLHA_ImMSU2_MSU2Flat(i) slha_member_of("ImMSU2_MSU2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSD2: Imaginary parts of MSD2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImMSD2_Q slha_member_of("ImMSD2_Q", 0, 0, 0, 0, 0)
/* MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSD2_MSD2);
#define SLHA_ImMSD2_MSD2(i, j) slha_member_of("ImMSD2_MSD2", 2, (i), (j), 0, 0)
/* MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero, in GeV^2 */
SLHA_WHOLE(ImMSD2_MSD2Flat);
#define SLHA_ImMSD2_MSD2Flat(i) slha_member_of("ImMSD2_MSD2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSL2IN: Imaginary parts of MSL2IN ---- */
/* MSL2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSL2In_MSL2);
#define SLHA_ImMSL2In_MSL2(i, j) slha_member_of("ImMSL2In_MSL2", 2, (i), (j), 0, 0)
/* MSL2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSL2In_MSL2Flat);
#define SLHA_ImMSL2In_MSL2Flat(i) slha_member_of("ImMSL2In_MSL2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSE2IN: Imaginary parts of MSE2IN ---- */
/* MSE2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSE2In_MSE2);
#define SLHA_ImMSE2In_MSE2(i, j) slha_member_of("ImMSE2In_MSE2", 2, (i), (j), 0, 0)
/* MSE2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSE2In_MSE2Flat);
#define SLHA_ImMSE2In_MSE2Flat(i) slha_member_of("ImMSE2In_MSE2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSQ2IN: Imaginary parts of MSQ2IN ---- */
/* MSQ2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSQ2In_MSQ2);
#define SLHA_ImMSQ2In_MSQ2(i, j) slha_member_of("ImMSQ2In_MSQ2", 2, (i), (j), 0, 0)
/* MSQ2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSQ2In_MSQ2Flat);
#define SLHA_ImMSQ2In_MSQ2Flat(i) slha_member_of("ImMSQ2In_MSQ2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSU2IN: Imaginary parts of MSU2IN ---- */
/* MSU2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSU2In_MSU2);
#define SLHA_ImMSU2In_MSU2(i, j) slha_member_of("ImMSU2In_MSU2", 2, (i), (j), 0, 0)
/* MSU2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSU2In_MSU2Flat);
#define SLHA_ImMSU2In_MSU2Flat(i) slha_member_of("ImMSU2In_MSU2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMMSD2IN: Imaginary parts of MSD2IN ---- */
/* MSD2(1..3,1..3): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSD2In_MSD2);
#define SLHA_ImMSD2In_MSD2(i, j) slha_member_of("ImMSD2In_MSD2", 2, (i), (j), 0, 0)
/* MSD2Flat(1..9): soft mass squared; hermitian in indices 1 and 2; absent means zero off the diagonal, in GeV^2 */
SLHA_WHOLE(ImMSD2In_MSD2Flat);
#define SLHA_ImMSD2In_MSD2Flat(i) slha_member_of("ImMSD2In_MSD2Flat", 1, (i), 0, 0, 0)

/* ---- BLOCK TE: Slepton trilinear terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Te_Q slha_member_of("Te_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Te_Tf);
#define SLHA_Te_Tf(i, j) slha_member_of("Te_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Te_TfFlat);
#define SLHA_Te_TfFlat(i) slha_member_of("Te_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK TU: Up-type trilinear terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Tu_Q slha_member_of("Tu_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Tu_Tf);
#define SLHA_Tu_Tf(i, j) slha_member_of("Tu_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Tu_TfFlat);
#define SLHA_Tu_TfFlat(i) slha_member_of("Tu_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK TD: Down-type trilinear terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_Td_Q slha_member_of("Td_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Td_Tf);
#define SLHA_Td_Tf(i, j) slha_member_of("Td_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(Td_TfFlat);
#define SLHA_Td_TfFlat(i) slha_member_of("Td_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK TEIN: Slepton trilinear terms: input ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TeIn_Tf);
#define SLHA_TeIn_Tf(i, j) slha_member_of("TeIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TeIn_TfFlat);
#define SLHA_TeIn_TfFlat(i) slha_member_of("TeIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK TUIN: Up-type trilinear terms: input ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TuIn_Tf);
#define SLHA_TuIn_Tf(i, j) slha_member_of("TuIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TuIn_TfFlat);
#define SLHA_TuIn_TfFlat(i) slha_member_of("TuIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK TDIN: Down-type trilinear terms: input ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TdIn_Tf);
#define SLHA_TdIn_Tf(i, j) slha_member_of("TdIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(TdIn_TfFlat);
#define SLHA_TdIn_TfFlat(i) slha_member_of("TdIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTE: Imaginary parts of TE ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImTe_Q slha_member_of("ImTe_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTe_Tf);
#define SLHA_ImTe_Tf(i, j) slha_member_of("ImTe_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTe_TfFlat);
#define SLHA_ImTe_TfFlat(i) slha_member_of("ImTe_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTU: Imaginary parts of TU ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImTu_Q slha_member_of("ImTu_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTu_Tf);
#define SLHA_ImTu_Tf(i, j) slha_member_of("ImTu_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTu_TfFlat);
#define SLHA_ImTu_TfFlat(i) slha_member_of("ImTu_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTD: Imaginary parts of TD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImTd_Q slha_member_of("ImTd_Q", 0, 0, 0, 0, 0)
/* Tf(1..3,1..3): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTd_Tf);
#define SLHA_ImTd_Tf(i, j) slha_member_of("ImTd_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero, in GeV */
SLHA_WHOLE(ImTd_TfFlat);
#define SLHA_ImTd_TfFlat(i) slha_member_of("ImTd_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTEIN: Imaginary parts of TEIN ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTeIn_Tf);
#define SLHA_ImTeIn_Tf(i, j) slha_member_of("ImTeIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTeIn_TfFlat);
#define SLHA_ImTeIn_TfFlat(i) slha_member_of("ImTeIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTUIN: Imaginary parts of TUIN ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTuIn_Tf);
#define SLHA_ImTuIn_Tf(i, j) slha_member_of("ImTuIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTuIn_TfFlat);
#define SLHA_ImTuIn_TfFlat(i) slha_member_of("ImTuIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMTDIN: Imaginary parts of TDIN ---- */
/* Tf(1..3,1..3): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTdIn_Tf);
#define SLHA_ImTdIn_Tf(i, j) slha_member_of("ImTdIn_Tf", 2, (i), (j), 0, 0)
/* TfFlat(1..9): trilinear term; absent means zero off the diagonal, in GeV */
SLHA_WHOLE(ImTdIn_TfFlat);
#define SLHA_ImTdIn_TfFlat(i) slha_member_of("ImTdIn_TfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK SELMIX: Charged slepton mixing, super-PMNS basis ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(SelMix_UASf);
#define SLHA_SelMix_UASf(i, j) slha_member_of("SelMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(SelMix_UASfFlat);
#define SLHA_SelMix_UASfFlat(i) slha_member_of("SelMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK USQMIX: Up-type squark mixing, super-CKM basis ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(USqMix_UASf);
#define SLHA_USqMix_UASf(i, j) slha_member_of("USqMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(USqMix_UASfFlat);
#define SLHA_USqMix_UASfFlat(i) slha_member_of("USqMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK DSQMIX: Down-type squark mixing, super-CKM basis ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(DSqMix_UASf);
#define SLHA_DSqMix_UASf(i, j) slha_member_of("DSqMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(DSqMix_UASfFlat);
#define SLHA_DSqMix_UASfFlat(i) slha_member_of("DSqMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSELMIX: Imaginary parts of SELMIX ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(ImSelMix_UASf);
#define SLHA_ImSelMix_UASf(i, j) slha_member_of("ImSelMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(ImSelMix_UASfFlat);
#define SLHA_ImSelMix_UASfFlat(i) slha_member_of("ImSelMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMUSQMIX: Imaginary parts of USQMIX ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(ImUSqMix_UASf);
#define SLHA_ImUSqMix_UASf(i, j) slha_member_of("ImUSqMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(ImUSqMix_UASfFlat);
#define SLHA_ImUSqMix_UASfFlat(i) slha_member_of("ImUSqMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMDSQMIX: Imaginary parts of DSQMIX ---- */
/* UASf(1..6,1..6): columns: three left generations, then three right */
SLHA_WHOLE(ImDSqMix_UASf);
#define SLHA_ImDSqMix_UASf(i, j) slha_member_of("ImDSqMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..36): columns: three left generations, then three right */
SLHA_WHOLE(ImDSqMix_UASfFlat);
#define SLHA_ImDSqMix_UASfFlat(i) slha_member_of("ImDSqMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK SNUMIX: Sneutrino mixing ---- */
/* UASf(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnuMix_UASf);
#define SLHA_SnuMix_UASf(i, j) slha_member_of("SnuMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnuMix_UASfFlat);
#define SLHA_SnuMix_UASfFlat(i) slha_member_of("SnuMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSNUMIX: Imaginary parts of SNUMIX ---- */
/* UASf(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnuMix_UASf);
#define SLHA_ImSnuMix_UASf(i, j) slha_member_of("ImSnuMix_UASf", 2, (i), (j), 0, 0)
/* UASfFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnuMix_UASfFlat);
#define SLHA_ImSnuMix_UASfFlat(i) slha_member_of("ImSnuMix_UASfFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK SNSMIX: Scalar sneutrino mixing ---- */
/* US(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnSMix_US);
#define SLHA_SnSMix_US(i, j) slha_member_of("SnSMix_US", 2, (i), (j), 0, 0)
/* USFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnSMix_USFlat);
#define SLHA_SnSMix_USFlat(i) slha_member_of("SnSMix_USFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK SNAMIX: Pseudoscalar sneutrino mixing ---- */
/* UA(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnAMix_UA);
#define SLHA_SnAMix_UA(i, j) slha_member_of("SnAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(SnAMix_UAFlat);
#define SLHA_SnAMix_UAFlat(i) slha_member_of("SnAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSNSMIX: Imaginary parts of SNSMIX ---- */
/* US(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnSMix_US);
#define SLHA_ImSnSMix_US(i, j) slha_member_of("ImSnSMix_US", 2, (i), (j), 0, 0)
/* USFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnSMix_USFlat);
#define SLHA_ImSnSMix_USFlat(i) slha_member_of("ImSnSMix_USFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMSNAMIX: Imaginary parts of SNAMIX ---- */
/* UA(1..3,1..3): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnAMix_UA);
#define SLHA_ImSnAMix_UA(i, j) slha_member_of("ImSnAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..9): columns: e, mu, tau sneutrino */
SLHA_WHOLE(ImSnAMix_UAFlat);
#define SLHA_ImSnAMix_UAFlat(i) slha_member_of("ImSnAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMLLE: LLE couplings lambda ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVLamLLE_Q slha_member_of("RVLamLLE_Q", 0, 0, 0, 0, 0)
/* lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(RVLamLLE_lamLLE);
#define SLHA_RVLamLLE_lamLLE(i, j, k) slha_member_of("RVLamLLE_lamLLE", 3, (i), (j), (k), 0)
/* lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(RVLamLLE_lamLLEFlat);
#define SLHA_RVLamLLE_lamLLEFlat(i) slha_member_of("RVLamLLE_lamLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTLLE: LLE soft terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVTLLE_Q slha_member_of("RVTLLE_Q", 0, 0, 0, 0, 0)
/* TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(RVTLLE_TLLE);
#define SLHA_RVTLLE_TLLE(i, j, k) slha_member_of("RVTLLE_TLLE", 3, (i), (j), (k), 0)
/* TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(RVTLLE_TLLEFlat);
#define SLHA_RVTLLE_TLLEFlat(i) slha_member_of("RVTLLE_TLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMLLEIN: LLE couplings lambda: input ---- */
/* lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(RVLamLLEIn_lamLLE);
#define SLHA_RVLamLLEIn_lamLLE(i, j, k) slha_member_of("RVLamLLEIn_lamLLE", 3, (i), (j), (k), 0)
/* lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(RVLamLLEIn_lamLLEFlat);
#define SLHA_RVLamLLEIn_lamLLEFlat(i) slha_member_of("RVLamLLEIn_lamLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTLLEIN: LLE soft terms: input ---- */
/* TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(RVTLLEIn_TLLE);
#define SLHA_RVTLLEIn_TLLE(i, j, k) slha_member_of("RVTLLEIn_TLLE", 3, (i), (j), (k), 0)
/* TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(RVTLLEIn_TLLEFlat);
#define SLHA_RVTLLEIn_TLLEFlat(i) slha_member_of("RVTLLEIn_TLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMLLE: Imaginary parts of RVLAMLLE ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVLamLLE_Q slha_member_of("ImRVLamLLE_Q", 0, 0, 0, 0, 0)
/* lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(ImRVLamLLE_lamLLE);
#define SLHA_ImRVLamLLE_lamLLE(i, j, k) slha_member_of("ImRVLamLLE_lamLLE", 3, (i), (j), (k), 0)
/* lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(ImRVLamLLE_lamLLEFlat);
#define SLHA_ImRVLamLLE_lamLLEFlat(i) slha_member_of("ImRVLamLLE_lamLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTLLE: Imaginary parts of RVTLLE ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVTLLE_Q slha_member_of("ImRVTLLE_Q", 0, 0, 0, 0, 0)
/* TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLLE_TLLE);
#define SLHA_ImRVTLLE_TLLE(i, j, k) slha_member_of("ImRVTLLE_TLLE", 3, (i), (j), (k), 0)
/* TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLLE_TLLEFlat);
#define SLHA_ImRVTLLE_TLLEFlat(i) slha_member_of("ImRVTLLE_TLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMLLEIN: Imaginary parts of RVLAMLLEIN ---- */
/* lamLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(ImRVLamLLEIn_lamLLE);
#define SLHA_ImRVLamLLEIn_lamLLE(i, j, k) slha_member_of("ImRVLamLLEIn_lamLLE", 3, (i), (j), (k), 0)
/* lamLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero */
SLHA_WHOLE(ImRVLamLLEIn_lamLLEFlat);
#define SLHA_ImRVLamLLEIn_lamLLEFlat(i) slha_member_of("ImRVLamLLEIn_lamLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTLLEIN: Imaginary parts of RVTLLEIN ---- */
/* TLLE(1..3,1..3,1..3): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLLEIn_TLLE);
#define SLHA_ImRVTLLEIn_TLLE(i, j, k) slha_member_of("ImRVTLLEIn_TLLE", 3, (i), (j), (k), 0)
/* TLLEFlat(1..27): coupling of L_i L_j E_k; antisymmetric in indices 1 and 2; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLLEIn_TLLEFlat);
#define SLHA_ImRVTLLEIn_TLLEFlat(i) slha_member_of("ImRVTLLEIn_TLLEFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMLQD: LQD couplings lambda' ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVLamLQD_Q slha_member_of("RVLamLQD_Q", 0, 0, 0, 0, 0)
/* lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(RVLamLQD_lamLQD);
#define SLHA_RVLamLQD_lamLQD(i, j, k) slha_member_of("RVLamLQD_lamLQD", 3, (i), (j), (k), 0)
/* lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(RVLamLQD_lamLQDFlat);
#define SLHA_RVLamLQD_lamLQDFlat(i) slha_member_of("RVLamLQD_lamLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTLQD: LQD soft terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVTLQD_Q slha_member_of("RVTLQD_Q", 0, 0, 0, 0, 0)
/* TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(RVTLQD_TLQD);
#define SLHA_RVTLQD_TLQD(i, j, k) slha_member_of("RVTLQD_TLQD", 3, (i), (j), (k), 0)
/* TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(RVTLQD_TLQDFlat);
#define SLHA_RVTLQD_TLQDFlat(i) slha_member_of("RVTLQD_TLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMLQDIN: LQD couplings lambda': input ---- */
/* lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(RVLamLQDIn_lamLQD);
#define SLHA_RVLamLQDIn_lamLQD(i, j, k) slha_member_of("RVLamLQDIn_lamLQD", 3, (i), (j), (k), 0)
/* lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(RVLamLQDIn_lamLQDFlat);
#define SLHA_RVLamLQDIn_lamLQDFlat(i) slha_member_of("RVLamLQDIn_lamLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTLQDIN: LQD soft terms: input ---- */
/* TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(RVTLQDIn_TLQD);
#define SLHA_RVTLQDIn_TLQD(i, j, k) slha_member_of("RVTLQDIn_TLQD", 3, (i), (j), (k), 0)
/* TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(RVTLQDIn_TLQDFlat);
#define SLHA_RVTLQDIn_TLQDFlat(i) slha_member_of("RVTLQDIn_TLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMLQD: Imaginary parts of RVLAMLQD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVLamLQD_Q slha_member_of("ImRVLamLQD_Q", 0, 0, 0, 0, 0)
/* lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(ImRVLamLQD_lamLQD);
#define SLHA_ImRVLamLQD_lamLQD(i, j, k) slha_member_of("ImRVLamLQD_lamLQD", 3, (i), (j), (k), 0)
/* lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(ImRVLamLQD_lamLQDFlat);
#define SLHA_ImRVLamLQD_lamLQDFlat(i) slha_member_of("ImRVLamLQD_lamLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTLQD: Imaginary parts of RVTLQD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVTLQD_Q slha_member_of("ImRVTLQD_Q", 0, 0, 0, 0, 0)
/* TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLQD_TLQD);
#define SLHA_ImRVTLQD_TLQD(i, j, k) slha_member_of("ImRVTLQD_TLQD", 3, (i), (j), (k), 0)
/* TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLQD_TLQDFlat);
#define SLHA_ImRVTLQD_TLQDFlat(i) slha_member_of("ImRVTLQD_TLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMLQDIN: Imaginary parts of RVLAMLQDIN ---- */
/* lamLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(ImRVLamLQDIn_lamLQD);
#define SLHA_ImRVLamLQDIn_lamLQD(i, j, k) slha_member_of("ImRVLamLQDIn_lamLQD", 3, (i), (j), (k), 0)
/* lamLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero */
SLHA_WHOLE(ImRVLamLQDIn_lamLQDFlat);
#define SLHA_ImRVLamLQDIn_lamLQDFlat(i) slha_member_of("ImRVLamLQDIn_lamLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTLQDIN: Imaginary parts of RVTLQDIN ---- */
/* TLQD(1..3,1..3,1..3): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLQDIn_TLQD);
#define SLHA_ImRVTLQDIn_TLQD(i, j, k) slha_member_of("ImRVTLQDIn_TLQD", 3, (i), (j), (k), 0)
/* TLQDFlat(1..27): coupling of L_i Q_j D_k; absent means zero, in GeV */
SLHA_WHOLE(ImRVTLQDIn_TLQDFlat);
#define SLHA_ImRVTLQDIn_TLQDFlat(i) slha_member_of("ImRVTLQDIn_TLQDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMUDD: UDD couplings lambda'' ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVLamUDD_Q slha_member_of("RVLamUDD_Q", 0, 0, 0, 0, 0)
/* lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(RVLamUDD_lamUDD);
#define SLHA_RVLamUDD_lamUDD(i, j, k) slha_member_of("RVLamUDD_lamUDD", 3, (i), (j), (k), 0)
/* lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(RVLamUDD_lamUDDFlat);
#define SLHA_RVLamUDD_lamUDDFlat(i) slha_member_of("RVLamUDD_lamUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTUDD: UDD soft terms ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVTUDD_Q slha_member_of("RVTUDD_Q", 0, 0, 0, 0, 0)
/* TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(RVTUDD_TUDD);
#define SLHA_RVTUDD_TUDD(i, j, k) slha_member_of("RVTUDD_TUDD", 3, (i), (j), (k), 0)
/* TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(RVTUDD_TUDDFlat);
#define SLHA_RVTUDD_TUDDFlat(i) slha_member_of("RVTUDD_TUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLAMUDDIN: UDD couplings lambda'': input ---- */
/* lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(RVLamUDDIn_lamUDD);
#define SLHA_RVLamUDDIn_lamUDD(i, j, k) slha_member_of("RVLamUDDIn_lamUDD", 3, (i), (j), (k), 0)
/* lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(RVLamUDDIn_lamUDDFlat);
#define SLHA_RVLamUDDIn_lamUDDFlat(i) slha_member_of("RVLamUDDIn_lamUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVTUDDIN: UDD soft terms: input ---- */
/* TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(RVTUDDIn_TUDD);
#define SLHA_RVTUDDIn_TUDD(i, j, k) slha_member_of("RVTUDDIn_TUDD", 3, (i), (j), (k), 0)
/* TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(RVTUDDIn_TUDDFlat);
#define SLHA_RVTUDDIn_TUDDFlat(i) slha_member_of("RVTUDDIn_TUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMUDD: Imaginary parts of RVLAMUDD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVLamUDD_Q slha_member_of("ImRVLamUDD_Q", 0, 0, 0, 0, 0)
/* lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(ImRVLamUDD_lamUDD);
#define SLHA_ImRVLamUDD_lamUDD(i, j, k) slha_member_of("ImRVLamUDD_lamUDD", 3, (i), (j), (k), 0)
/* lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(ImRVLamUDD_lamUDDFlat);
#define SLHA_ImRVLamUDD_lamUDDFlat(i) slha_member_of("ImRVLamUDD_lamUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTUDD: Imaginary parts of RVTUDD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVTUDD_Q slha_member_of("ImRVTUDD_Q", 0, 0, 0, 0, 0)
/* TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(ImRVTUDD_TUDD);
#define SLHA_ImRVTUDD_TUDD(i, j, k) slha_member_of("ImRVTUDD_TUDD", 3, (i), (j), (k), 0)
/* TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(ImRVTUDD_TUDDFlat);
#define SLHA_ImRVTUDD_TUDDFlat(i) slha_member_of("ImRVTUDD_TUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLAMUDDIN: Imaginary parts of RVLAMUDDIN ---- */
/* lamUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(ImRVLamUDDIn_lamUDD);
#define SLHA_ImRVLamUDDIn_lamUDD(i, j, k) slha_member_of("ImRVLamUDDIn_lamUDD", 3, (i), (j), (k), 0)
/* lamUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero */
SLHA_WHOLE(ImRVLamUDDIn_lamUDDFlat);
#define SLHA_ImRVLamUDDIn_lamUDDFlat(i) slha_member_of("ImRVLamUDDIn_lamUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVTUDDIN: Imaginary parts of RVTUDDIN ---- */
/* TUDD(1..3,1..3,1..3): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(ImRVTUDDIn_TUDD);
#define SLHA_ImRVTUDDIn_TUDD(i, j, k) slha_member_of("ImRVTUDDIn_TUDD", 3, (i), (j), (k), 0)
/* TUDDFlat(1..27): coupling of U_i D_j D_k; antisymmetric in indices 2 and 3; absent means zero, in GeV */
SLHA_WHOLE(ImRVTUDDIn_TUDDFlat);
#define SLHA_ImRVTUDDIn_TUDDFlat(i) slha_member_of("ImRVTUDDIn_TUDDFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVKAPPA: Superpotential bilinears of L_i and H2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVKappa_Q slha_member_of("RVKappa_Q", 0, 0, 0, 0, 0)
/* kappa(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(RVKappa_kappa);
#define SLHA_RVKappa_kappa(i) slha_member_of("RVKappa_kappa", 1, (i), 0, 0, 0)

/* ---- BLOCK RVD: Soft bilinears of L_i and H2 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVD_Q slha_member_of("RVD_Q", 0, 0, 0, 0, 0)
/* D(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(RVD_D);
#define SLHA_RVD_D(i) slha_member_of("RVD_D", 1, (i), 0, 0, 0)

/* ---- BLOCK RVSNVEV: Sneutrino vevs ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVSnVEV_Q slha_member_of("RVSnVEV_Q", 0, 0, 0, 0, 0)
/* VEV(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(RVSnVEV_VEV);
#define SLHA_RVSnVEV_VEV(i) slha_member_of("RVSnVEV_VEV", 1, (i), 0, 0, 0)

/* ---- BLOCK RVM2LH1: Soft mixing of sleptons and H1 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_RVM2LH1_Q slha_member_of("RVM2LH1_Q", 0, 0, 0, 0, 0)
/* M2LH1(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(RVM2LH1_M2LH1);
#define SLHA_RVM2LH1_M2LH1(i) slha_member_of("RVM2LH1_M2LH1", 1, (i), 0, 0, 0)

/* ---- BLOCK RVKAPPAIN: Superpotential bilinears of L_i and H2: input ---- */
/* kappa(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(RVKappaIn_kappa);
#define SLHA_RVKappaIn_kappa(i) slha_member_of("RVKappaIn_kappa", 1, (i), 0, 0, 0)

/* ---- BLOCK RVDIN: Soft bilinears of L_i and H2: input ---- */
/* D(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(RVDIn_D);
#define SLHA_RVDIn_D(i) slha_member_of("RVDIn_D", 1, (i), 0, 0, 0)

/* ---- BLOCK RVSNVEVIN: Sneutrino vevs: input ---- */
/* VEV(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(RVSnVEVIn_VEV);
#define SLHA_RVSnVEVIn_VEV(i) slha_member_of("RVSnVEVIn_VEV", 1, (i), 0, 0, 0)

/* ---- BLOCK RVM2LH1IN: Soft mixing of sleptons and H1: input ---- */
/* M2LH1(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(RVM2LH1In_M2LH1);
#define SLHA_RVM2LH1In_M2LH1(i) slha_member_of("RVM2LH1In_M2LH1", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVKAPPA: Imaginary parts of RVKAPPA ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVKappa_Q slha_member_of("ImRVKappa_Q", 0, 0, 0, 0, 0)
/* kappa(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(ImRVKappa_kappa);
#define SLHA_ImRVKappa_kappa(i) slha_member_of("ImRVKappa_kappa", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVD: Imaginary parts of RVD ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVD_Q slha_member_of("ImRVD_Q", 0, 0, 0, 0, 0)
/* D(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(ImRVD_D);
#define SLHA_ImRVD_D(i) slha_member_of("ImRVD_D", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVSNVEV: Imaginary parts of RVSNVEV ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVSnVEV_Q slha_member_of("ImRVSnVEV_Q", 0, 0, 0, 0, 0)
/* VEV(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(ImRVSnVEV_VEV);
#define SLHA_ImRVSnVEV_VEV(i) slha_member_of("ImRVSnVEV_VEV", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVM2LH1: Imaginary parts of RVM2LH1 ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImRVM2LH1_Q slha_member_of("ImRVM2LH1_Q", 0, 0, 0, 0, 0)
/* M2LH1(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(ImRVM2LH1_M2LH1);
#define SLHA_ImRVM2LH1_M2LH1(i) slha_member_of("ImRVM2LH1_M2LH1", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVKAPPAIN: Imaginary parts of RVKAPPAIN ---- */
/* kappa(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(ImRVKappaIn_kappa);
#define SLHA_ImRVKappaIn_kappa(i) slha_member_of("ImRVKappaIn_kappa", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVDIN: Imaginary parts of RVDIN ---- */
/* D(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(ImRVDIn_D);
#define SLHA_ImRVDIn_D(i) slha_member_of("ImRVDIn_D", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVSNVEVIN: Imaginary parts of RVSNVEVIN ---- */
/* VEV(1..3): term of generation i; absent means zero, in GeV */
SLHA_WHOLE(ImRVSnVEVIn_VEV);
#define SLHA_ImRVSnVEVIn_VEV(i) slha_member_of("ImRVSnVEVIn_VEV", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVM2LH1IN: Imaginary parts of RVM2LH1IN ---- */
/* M2LH1(1..3): term of generation i; absent means zero, in GeV^2 */
SLHA_WHOLE(ImRVM2LH1In_M2LH1);
#define SLHA_ImRVM2LH1In_M2LH1(i) slha_member_of("ImRVM2LH1In_M2LH1", 1, (i), 0, 0, 0)

/* ---- BLOCK RVNMIX: Neutrino and neutralino mixing ---- */
/* ZNeu(1..7,1..7): columns: three neutrinos, then as in NMIX */
SLHA_WHOLE(RVNMix_ZNeu);
#define SLHA_RVNMix_ZNeu(i, j) slha_member_of("RVNMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..49): columns: three neutrinos, then as in NMIX */
SLHA_WHOLE(RVNMix_ZNeuFlat);
#define SLHA_RVNMix_ZNeuFlat(i) slha_member_of("RVNMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVNMIX: Imaginary parts of RVNMIX ---- */
/* ZNeu(1..7,1..7): columns: three neutrinos, then as in NMIX */
SLHA_WHOLE(ImRVNMix_ZNeu);
#define SLHA_ImRVNMix_ZNeu(i, j) slha_member_of("ImRVNMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..49): columns: three neutrinos, then as in NMIX */
SLHA_WHOLE(ImRVNMix_ZNeuFlat);
#define SLHA_ImRVNMix_ZNeuFlat(i) slha_member_of("ImRVNMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVUMIX: Lepton and chargino mixing U ---- */
/* UCha(1..5,1..5): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(RVUMix_UCha);
#define SLHA_RVUMix_UCha(i, j) slha_member_of("RVUMix_UCha", 2, (i), (j), 0, 0)
/* UChaFlat(1..25): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(RVUMix_UChaFlat);
#define SLHA_RVUMix_UChaFlat(i) slha_member_of("RVUMix_UChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVVMIX: Lepton and chargino mixing V ---- */
/* VCha(1..5,1..5): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(RVVMix_VCha);
#define SLHA_RVVMix_VCha(i, j) slha_member_of("RVVMix_VCha", 2, (i), (j), 0, 0)
/* VChaFlat(1..25): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(RVVMix_VChaFlat);
#define SLHA_RVVMix_VChaFlat(i) slha_member_of("RVVMix_VChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVUMIX: Imaginary parts of RVUMIX ---- */
/* UCha(1..5,1..5): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(ImRVUMix_UCha);
#define SLHA_ImRVUMix_UCha(i, j) slha_member_of("ImRVUMix_UCha", 2, (i), (j), 0, 0)
/* UChaFlat(1..25): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(ImRVUMix_UChaFlat);
#define SLHA_ImRVUMix_UChaFlat(i) slha_member_of("ImRVUMix_UChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVVMIX: Imaginary parts of RVVMIX ---- */
/* VCha(1..5,1..5): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(ImRVVMix_VCha);
#define SLHA_ImRVVMix_VCha(i, j) slha_member_of("ImRVVMix_VCha", 2, (i), (j), 0, 0)
/* VChaFlat(1..25): columns: e, mu, tau, wino, higgsino */
SLHA_WHOLE(ImRVVMix_VChaFlat);
#define SLHA_ImRVVMix_VChaFlat(i) slha_member_of("ImRVVMix_VChaFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVHMIX: CP-even Higgs and sneutrino mixing ---- */
/* UH(1..5,1..5): columns: real parts of H1, H2, three sneutrinos */
SLHA_WHOLE(RVHMix_UH);
#define SLHA_RVHMix_UH(i, j) slha_member_of("RVHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..25): columns: real parts of H1, H2, three sneutrinos */
SLHA_WHOLE(RVHMix_UHFlat);
#define SLHA_RVHMix_UHFlat(i) slha_member_of("RVHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVAMIX: CP-odd Higgs and sneutrino mixing ---- */
/* UA(1..5,1..5): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first */
SLHA_WHOLE(RVAMix_UA);
#define SLHA_RVAMix_UA(i, j) slha_member_of("RVAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..25): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first */
SLHA_WHOLE(RVAMix_UAFlat);
#define SLHA_RVAMix_UAFlat(i) slha_member_of("RVAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK RVLMIX: Charged Higgs and slepton mixing ---- */
/* CLep(1..8,1..8): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first */
SLHA_WHOLE(RVLMix_CLep);
#define SLHA_RVLMix_CLep(i, j) slha_member_of("RVLMix_CLep", 2, (i), (j), 0, 0)
/* CLepFlat(1..64): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first */
SLHA_WHOLE(RVLMix_CLepFlat);
#define SLHA_RVLMix_CLepFlat(i) slha_member_of("RVLMix_CLepFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVHMIX: Imaginary parts of RVHMIX ---- */
/* UH(1..5,1..5): columns: real parts of H1, H2, three sneutrinos */
SLHA_WHOLE(ImRVHMix_UH);
#define SLHA_ImRVHMix_UH(i, j) slha_member_of("ImRVHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..25): columns: real parts of H1, H2, three sneutrinos */
SLHA_WHOLE(ImRVHMix_UHFlat);
#define SLHA_ImRVHMix_UHFlat(i) slha_member_of("ImRVHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVAMIX: Imaginary parts of RVAMIX ---- */
/* UA(1..5,1..5): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first */
SLHA_WHOLE(ImRVAMix_UA);
#define SLHA_ImRVAMix_UA(i, j) slha_member_of("ImRVAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..25): columns: imaginary parts of H1, H2, three sneutrinos; SPheno puts a Goldstone row first */
SLHA_WHOLE(ImRVAMix_UAFlat);
#define SLHA_ImRVAMix_UAFlat(i) slha_member_of("ImRVAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMRVLMIX: Imaginary parts of RVLMIX ---- */
/* CLep(1..8,1..8): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first */
SLHA_WHOLE(ImRVLMix_CLep);
#define SLHA_ImRVLMix_CLep(i, j) slha_member_of("ImRVLMix_CLep", 2, (i), (j), 0, 0)
/* CLepFlat(1..64): columns: H1, H2, three left, three right sleptons; SPheno puts a Goldstone row first */
SLHA_WHOLE(ImRVLMix_CLepFlat);
#define SLHA_ImRVLMix_CLepFlat(i) slha_member_of("ImRVLMix_CLepFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK CVHMIX: Neutral Higgs mixing with CP violation ---- */
/* UH(1..4,1..4): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A) */
SLHA_WHOLE(CVHMix_UH);
#define SLHA_CVHMix_UH(i, j) slha_member_of("CVHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..16): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A) */
SLHA_WHOLE(CVHMix_UHFlat);
#define SLHA_CVHMix_UHFlat(i) slha_member_of("CVHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMCVHMIX: Imaginary parts of CVHMIX ---- */
/* UH(1..4,1..4): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A) */
SLHA_WHOLE(ImCVHMix_UH);
#define SLHA_ImCVHMix_UH(i, j) slha_member_of("ImCVHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..16): columns: Re H1, Re H2, Im H1, Im H2 (FeynHiggs: its own h, H, A) */
SLHA_WHOLE(ImCVHMix_UHFlat);
#define SLHA_ImCVHMix_UHFlat(i) slha_member_of("ImCVHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK NMSSMRUN: NMSSM parameters ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_NMSSMRun_Q slha_member_of("NMSSMRun_Q", 0, 0, 0, 0, 0)
/* lambda: singlet-Higgs coupling of the NMSSM */
#define SLHA_NMSSMRun_lambda slha_member_of("NMSSMRun_lambda", 0, 0, 0, 0, 0)
/* kappa: singlet self-coupling */
#define SLHA_NMSSMRun_kappa slha_member_of("NMSSMRun_kappa", 0, 0, 0, 0, 0)
/* Alambda: soft trilinear of lambda, in GeV */
#define SLHA_NMSSMRun_Alambda slha_member_of("NMSSMRun_Alambda", 0, 0, 0, 0, 0)
/* Akappa: soft trilinear of kappa, in GeV */
#define SLHA_NMSSMRun_Akappa slha_member_of("NMSSMRun_Akappa", 0, 0, 0, 0, 0)
/* lambdaS: lambda times the singlet vev, in GeV */
#define SLHA_NMSSMRun_lambdaS slha_member_of("NMSSMRun_lambdaS", 0, 0, 0, 0, 0)
/* xiF: superpotential tadpole, in GeV^2 */
#define SLHA_NMSSMRun_xiF slha_member_of("NMSSMRun_xiF", 0, 0, 0, 0, 0)
/* xiS: soft tadpole, in GeV^3 */
#define SLHA_NMSSMRun_xiS slha_member_of("NMSSMRun_xiS", 0, 0, 0, 0, 0)
/* MUEprime: singlet mass term, in GeV */
#define SLHA_NMSSMRun_MUEprime slha_member_of("NMSSMRun_MUEprime", 0, 0, 0, 0, 0)
/* mS2prime: soft singlet bilinear, in GeV^2 */
#define SLHA_NMSSMRun_mS2prime slha_member_of("NMSSMRun_mS2prime", 0, 0, 0, 0, 0)
/* mS2: soft singlet mass squared, in GeV^2 */
#define SLHA_NMSSMRun_mS2 slha_member_of("NMSSMRun_mS2", 0, 0, 0, 0, 0)

/* ---- BLOCK IMNMSSMRUN: Imaginary parts of NMSSMRUN ---- */
/* Q: renormalisation scale, in GeV */
#define SLHA_ImNMSSMRun_Q slha_member_of("ImNMSSMRun_Q", 0, 0, 0, 0, 0)
/* lambda: singlet-Higgs coupling of the NMSSM */
#define SLHA_ImNMSSMRun_lambda slha_member_of("ImNMSSMRun_lambda", 0, 0, 0, 0, 0)
/* kappa: singlet self-coupling */
#define SLHA_ImNMSSMRun_kappa slha_member_of("ImNMSSMRun_kappa", 0, 0, 0, 0, 0)
/* Alambda: soft trilinear of lambda, in GeV */
#define SLHA_ImNMSSMRun_Alambda slha_member_of("ImNMSSMRun_Alambda", 0, 0, 0, 0, 0)
/* Akappa: soft trilinear of kappa, in GeV */
#define SLHA_ImNMSSMRun_Akappa slha_member_of("ImNMSSMRun_Akappa", 0, 0, 0, 0, 0)
/* lambdaS: lambda times the singlet vev, in GeV */
#define SLHA_ImNMSSMRun_lambdaS slha_member_of("ImNMSSMRun_lambdaS", 0, 0, 0, 0, 0)
/* xiF: superpotential tadpole, in GeV^2 */
#define SLHA_ImNMSSMRun_xiF slha_member_of("ImNMSSMRun_xiF", 0, 0, 0, 0, 0)
/* xiS: soft tadpole, in GeV^3 */
#define SLHA_ImNMSSMRun_xiS slha_member_of("ImNMSSMRun_xiS", 0, 0, 0, 0, 0)
/* MUEprime: singlet mass term, in GeV */
#define SLHA_ImNMSSMRun_MUEprime slha_member_of("ImNMSSMRun_MUEprime", 0, 0, 0, 0, 0)
/* mS2prime: soft singlet bilinear, in GeV^2 */
#define SLHA_ImNMSSMRun_mS2prime slha_member_of("ImNMSSMRun_mS2prime", 0, 0, 0, 0, 0)
/* mS2: soft singlet mass squared, in GeV^2 */
#define SLHA_ImNMSSMRun_mS2 slha_member_of("ImNMSSMRun_mS2", 0, 0, 0, 0, 0)

/* ---- BLOCK NMHMIX: CP-even Higgs mixing of the NMSSM ---- */
/* UH(1..3,1..3): columns: real parts of H1, H2, singlet */
SLHA_WHOLE(NMHMix_UH);
#define SLHA_NMHMix_UH(i, j) slha_member_of("NMHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..9): columns: real parts of H1, H2, singlet */
SLHA_WHOLE(NMHMix_UHFlat);
#define SLHA_NMHMix_UHFlat(i) slha_member_of("NMHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK NMAMIX: CP-odd Higgs mixing of the NMSSM ---- */
/* UA(1..3,1..3): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row */
SLHA_WHOLE(NMAMix_UA);
#define SLHA_NMAMix_UA(i, j) slha_member_of("NMAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..9): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row */
SLHA_WHOLE(NMAMix_UAFlat);
#define SLHA_NMAMix_UAFlat(i) slha_member_of("NMAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK NMNMIX: Neutralino mixing of the NMSSM ---- */
/* ZNeu(1..5,1..5): columns: as in NMIX, then singlino */
SLHA_WHOLE(NMNMix_ZNeu);
#define SLHA_NMNMix_ZNeu(i, j) slha_member_of("NMNMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..25): columns: as in NMIX, then singlino */
SLHA_WHOLE(NMNMix_ZNeuFlat);
#define SLHA_NMNMix_ZNeuFlat(i) slha_member_of("NMNMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMNMHMIX: Imaginary parts of NMHMIX ---- */
/* UH(1..3,1..3): columns: real parts of H1, H2, singlet */
SLHA_WHOLE(ImNMHMix_UH);
#define SLHA_ImNMHMix_UH(i, j) slha_member_of("ImNMHMix_UH", 2, (i), (j), 0, 0)
/* UHFlat(1..9): columns: real parts of H1, H2, singlet */
SLHA_WHOLE(ImNMHMix_UHFlat);
#define SLHA_ImNMHMix_UHFlat(i) slha_member_of("ImNMHMix_UHFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMNMAMIX: Imaginary parts of NMAMIX ---- */
/* UA(1..3,1..3): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row */
SLHA_WHOLE(ImNMAMix_UA);
#define SLHA_ImNMAMix_UA(i, j) slha_member_of("ImNMAMix_UA", 2, (i), (j), 0, 0)
/* UAFlat(1..9): columns: imaginary parts of H1, H2, singlet; some programs add a Goldstone row */
SLHA_WHOLE(ImNMAMix_UAFlat);
#define SLHA_ImNMAMix_UAFlat(i) slha_member_of("ImNMAMix_UAFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK IMNMNMIX: Imaginary parts of NMNMIX ---- */
/* ZNeu(1..5,1..5): columns: as in NMIX, then singlino */
SLHA_WHOLE(ImNMNMix_ZNeu);
#define SLHA_ImNMNMix_ZNeu(i, j) slha_member_of("ImNMNMix_ZNeu", 2, (i), (j), 0, 0)
/* ZNeuFlat(1..25): columns: as in NMIX, then singlino */
SLHA_WHOLE(ImNMNMix_ZNeuFlat);
#define SLHA_ImNMNMix_ZNeuFlat(i) slha_member_of("ImNMNMix_ZNeuFlat", 1, (i), 0, 0, 0)

/* ---- BLOCK QNUMBERS: Quantum numbers of a new particle, whose name is the header's comment ---- */
/* Charge3: three times the electric charge */
#define SLHA_QNumbers_Charge3(code) slha_member_of("QNumbers_Charge3", 1, (code), 0, 0, 0)
/* Spin: number of spin states, 2S+1 */
#define SLHA_QNumbers_Spin(code) slha_member_of("QNumbers_Spin", 1, (code), 0, 0, 0)
/* Colour: colour representation */
#define SLHA_QNumbers_Colour(code) slha_member_of("QNumbers_Colour", 1, (code), 0, 0, 0)
/* HasAnti: 0 if self-conjugate, 1 if not */
#define SLHA_QNumbers_HasAnti(code) slha_member_of("QNumbers_HasAnti", 1, (code), 0, 0, 0)

/* ---- BLOCK FMODSEL: Model selection of a flavour program ---- */
/* Model: model */
#define SLHA_FModSel_Model slha_member_of("FModSel_Model", 0, 0, 0, 0, 0)
/* CPV: CP violation */
#define SLHA_FModSel_CPV slha_member_of("FModSel_CPV", 0, 0, 0, 0, 0)

/* ---- BLOCK DMASS: Uncertainties of the Higgs masses ---- */
/* Q: scale, in GeV */
#define SLHA_DMass_Q slha_member_of("DMass_Q", 0, 0, 0, 0, 0)
/* DeltaMh0: uncertainty of Mh0, in GeV */
#define SLHA_DMass_DeltaMh0 slha_member_of("DMass_DeltaMh0", 0, 0, 0, 0, 0)
/* DeltaMHH: uncertainty of MHH, in GeV */
#define SLHA_DMass_DeltaMHH slha_member_of("DMass_DeltaMHH", 0, 0, 0, 0, 0)
/* DeltaMA0: uncertainty of MA0, in GeV */
#define SLHA_DMass_DeltaMA0 slha_member_of("DMass_DeltaMA0", 0, 0, 0, 0, 0)
/* DeltaMHp: uncertainty of MHp, in GeV */
#define SLHA_DMass_DeltaMHp slha_member_of("DMass_DeltaMHp", 0, 0, 0, 0, 0)

/* ---- BLOCK DALPHA: Uncertainty of the Higgs mixing angle ---- */
/* DeltaAlpha: uncertainty of ALPHA, in rad */
#define SLHA_DAlpha_DeltaAlpha slha_member_of("DAlpha_DeltaAlpha", 0, 0, 0, 0, 0)

/* ---- BLOCK PRECOBS: Precision observables ---- */
/* DeltaR: Delta r */
#define SLHA_PrecObs_DeltaR slha_member_of("PrecObs_DeltaR", 0, 0, 0, 0, 0)
/* DeltaRho: Delta rho */
#define SLHA_PrecObs_DeltaRho slha_member_of("PrecObs_DeltaRho", 0, 0, 0, 0, 0)
/* MWMSSM: W mass in the MSSM, in GeV */
#define SLHA_PrecObs_MWMSSM slha_member_of("PrecObs_MWMSSM", 0, 0, 0, 0, 0)
/* MWSM: W mass in the Standard Model, in GeV */
#define SLHA_PrecObs_MWSM slha_member_of("PrecObs_MWSM", 0, 0, 0, 0, 0)
/* SW2effMSSM: effective sin^2 theta_W in the MSSM */
#define SLHA_PrecObs_SW2effMSSM slha_member_of("PrecObs_SW2effMSSM", 0, 0, 0, 0, 0)
/* SW2effSM: effective sin^2 theta_W in the Standard Model */
#define SLHA_PrecObs_SW2effSM slha_member_of("PrecObs_SW2effSM", 0, 0, 0, 0, 0)
/* gminus2mu: anomalous magnetic moment of the muon */
#define SLHA_PrecObs_gminus2mu slha_member_of("PrecObs_gminus2mu", 0, 0, 0, 0, 0)
/* EDMeTh: electric dipole moment of the electron, from thallium */
#define SLHA_PrecObs_EDMeTh slha_member_of("PrecObs_EDMeTh", 0, 0, 0, 0, 0)
/* EDMn: electric dipole moment of the neutron */
#define SLHA_PrecObs_EDMn slha_member_of("PrecObs_EDMn", 0, 0, 0, 0, 0)
/* EDMHg: electric dipole moment of mercury */
#define SLHA_PrecObs_EDMHg slha_member_of("PrecObs_EDMHg", 0, 0, 0, 0, 0)
/* bsgammaMSSM: BR(B -> Xs gamma) in the MSSM */
#define SLHA_PrecObs_bsgammaMSSM slha_member_of("PrecObs_bsgammaMSSM", 0, 0, 0, 0, 0)
/* bsgammaSM: BR(B -> Xs gamma) in the Standard Model */
#define SLHA_PrecObs_bsgammaSM slha_member_of("PrecObs_bsgammaSM", 0, 0, 0, 0, 0)
/* DeltaMsMSSM: Bs mass difference in the MSSM */
#define SLHA_PrecObs_DeltaMsMSSM slha_member_of("PrecObs_DeltaMsMSSM", 0, 0, 0, 0, 0)
/* DeltaMsSM: Bs mass difference in the Standard Model */
#define SLHA_PrecObs_DeltaMsSM slha_member_of("PrecObs_DeltaMsSM", 0, 0, 0, 0, 0)
/* BsmumuMSSM: BR(Bs -> mu mu) in the MSSM */
#define SLHA_PrecObs_BsmumuMSSM slha_member_of("PrecObs_BsmumuMSSM", 0, 0, 0, 0, 0)
/* BsmumuSM: BR(Bs -> mu mu) in the Standard Model */
#define SLHA_PrecObs_BsmumuSM slha_member_of("PrecObs_BsmumuSM", 0, 0, 0, 0, 0)

/* ---- STAUMIX, STOPMIX, SBOTMIX as one; the last index picks the block ---- */
/* USf(1..2,1..2,2..4): columns: left, right */
SLHA_WHOLE(SfMix_USf);
#define SLHA_SfMix_USf(i, j, k) slha_member_of("SfMix_USf", 3, (i), (j), (k), 0)
/* USfFlat(1..4,2..4): columns: left, right */
SLHA_WHOLE(SfMix_USfFlat);
#define SLHA_SfMix_USfFlat(i, j) slha_member_of("SfMix_USfFlat", 2, (i), (j), 0, 0)

/* ---- AE, AU, AD as one; the last index picks the block ---- */
/* Q(2..4): renormalisation scale, in GeV */
SLHA_WHOLE(Af_Q);
#define SLHA_Af_Q(i) slha_member_of("Af_Q", 1, (i), 0, 0, 0)
/* Af(2..4): third-generation trilinear coupling, in GeV */
SLHA_WHOLE(Af_Af);
#define SLHA_Af_Af(i) slha_member_of("Af_Af", 1, (i), 0, 0, 0)
/* AfFlat(1..9,2..4): trilinear coupling, A = T/Y, in GeV */
SLHA_WHOLE(Af_AfFlat);
#define SLHA_Af_AfFlat(i, j) slha_member_of("Af_AfFlat", 2, (i), (j), 0, 0)

/* ---- YE, YU, YD as one; the last index picks the block ---- */
/* Q(2..4): renormalisation scale, in GeV */
SLHA_WHOLE(Yf_Q);
#define SLHA_Yf_Q(i) slha_member_of("Yf_Q", 1, (i), 0, 0, 0)
/* Yf(2..4): third-generation Yukawa coupling */
SLHA_WHOLE(Yf_Yf);
#define SLHA_Yf_Yf(i) slha_member_of("Yf_Yf", 1, (i), 0, 0, 0)
/* Af(2..4): third-generation Yukawa coupling, as Table 4 misprints it */
SLHA_WHOLE(Yf_Af);
#define SLHA_Yf_Af(i) slha_member_of("Yf_Af", 1, (i), 0, 0, 0)
/* YfFlat(1..9,2..4): Yukawa coupling */
SLHA_WHOLE(Yf_YfFlat);
#define SLHA_Yf_YfFlat(i, j) slha_member_of("Yf_YfFlat", 2, (i), (j), 0, 0)

/* ---- MSL2, MSE2, MSQ2, MSU2, MSD2 as one; the last index picks the block ---- */
/* Q(1..5): renormalisation scale, in GeV */
SLHA_WHOLE(MSS2_Q);
#define SLHA_MSS2_Q(i) slha_member_of("MSS2_Q", 1, (i), 0, 0, 0)
/* MSS2(1..3,1..3,1..5): soft mass squared, in GeV^2 */
SLHA_WHOLE(MSS2_MSS2);
#define SLHA_MSS2_MSS2(i, j, k) slha_member_of("MSS2_MSS2", 3, (i), (j), (k), 0)
/* MSS2Flat(1..9,1..5): soft mass squared, in GeV^2 */
SLHA_WHOLE(MSS2_MSS2Flat);
#define SLHA_MSS2_MSS2Flat(i, j) slha_member_of("MSS2_MSS2Flat", 2, (i), (j), 0, 0)

/* ---- MSL2IN, MSE2IN, MSQ2IN, MSU2IN, MSD2IN as one; the last index picks the block ---- */
/* MSS2(1..3,1..3,1..5): soft mass squared, in GeV^2 */
SLHA_WHOLE(MSS2In_MSS2);
#define SLHA_MSS2In_MSS2(i, j, k) slha_member_of("MSS2In_MSS2", 3, (i), (j), (k), 0)
/* MSS2Flat(1..9,1..5): soft mass squared, in GeV^2 */
SLHA_WHOLE(MSS2In_MSS2Flat);
#define SLHA_MSS2In_MSS2Flat(i, j) slha_member_of("MSS2In_MSS2Flat", 2, (i), (j), 0, 0)

/* ---- TE, TU, TD as one; the last index picks the block ---- */
/* Q(2..4): renormalisation scale, in GeV */
SLHA_WHOLE(Tf_Q);
#define SLHA_Tf_Q(i) slha_member_of("Tf_Q", 1, (i), 0, 0, 0)
/* Tf(1..3,1..3,2..4): trilinear term, in GeV */
SLHA_WHOLE(Tf_Tf);
#define SLHA_Tf_Tf(i, j, k) slha_member_of("Tf_Tf", 3, (i), (j), (k), 0)
/* TfFlat(1..9,2..4): trilinear term, in GeV */
SLHA_WHOLE(Tf_TfFlat);
#define SLHA_Tf_TfFlat(i, j) slha_member_of("Tf_TfFlat", 2, (i), (j), 0, 0)

/* ---- TEIN, TUIN, TDIN as one; the last index picks the block ---- */
/* Tf(1..3,1..3,2..4): trilinear term, in GeV */
SLHA_WHOLE(TfIn_Tf);
#define SLHA_TfIn_Tf(i, j, k) slha_member_of("TfIn_Tf", 3, (i), (j), (k), 0)
/* TfFlat(1..9,2..4): trilinear term, in GeV */
SLHA_WHOLE(TfIn_TfFlat);
#define SLHA_TfIn_TfFlat(i, j) slha_member_of("TfIn_TfFlat", 2, (i), (j), 0, 0)

/* ---- SELMIX, USQMIX, DSQMIX as one; the last index picks the block ---- */
/* UASf(1..6,1..6,2..4): columns: three left generations, then three right */
SLHA_WHOLE(ASfMix_UASf);
#define SLHA_ASfMix_UASf(i, j, k) slha_member_of("ASfMix_UASf", 3, (i), (j), (k), 0)
/* UASfFlat(1..36,2..4): columns: three left generations, then three right */
SLHA_WHOLE(ASfMix_UASfFlat);
#define SLHA_ASfMix_UASfFlat(i, j) slha_member_of("ASfMix_UASfFlat", 2, (i), (j), 0, 0)

#undef SLHA_WHOLE

#ifdef __cplusplus
}
#endif

#endif
