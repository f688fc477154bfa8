/* What the functions give and write. It is compiled as C99 and as C++, and run beside in.slha. */
#include <math.h>

#include "expect.h"

static void members(void) {
    slha_doc *doc = slha_read("in.slha"), *copy = slha_copy(doc);
    double z[25], complex_value[2];
    char text[32];
    int yes, no, i = 1;
    EXPECT(value_of(doc, SLHA_Mass_MSf(i++, 3, 3)) == answer(doc, "MASS:1000006") && i == 2);
    EXPECT(value_of(doc, SLHA_SfMix_USf(1, 2, 3)) == answer(doc, "STOPMIX:1,2"));
    OK(slha_get_array(doc, SLHA_NMix_ZNeu, z, 25, NULL));
    EXPECT(z[1] == answer(doc, "NMIX:2,1") && z[4] == answer(doc, "NMIX:1,2"));
    FAILS(slha_get_array(doc, SLHA_Mass_MNeu, z, 5, NULL), SLHA_ABSENT, "in.slha: Mass_MNeu:5 is absent");
    EXPECT(z[0] == answer(doc, "MASS:neutralino1") && isnan(z[4]));
    {
        const double given[8] = {1, 2, 3, 4, 5, 6, 7, 8};
        double found[8];
        OK(slha_set_complex_array(doc, SLHA_UMix_UCha, given, 4));
        OK(slha_get_complex_array(doc, SLHA_UMix_UCha, found, 4, NULL));
        EXPECT(answer(doc, "IMUMIX:2,1") == 4 && !memcmp(given, found, sizeof given));
    }
    OK(slha_get_array(doc, slha_completed(SLHA_Yu_Yf), z, 9, NULL));
    EXPECT(z[1] == 0 && z[8] == answer(doc, "YU:3,3"));

    for (i = 0; i < 4; i++) z[i] = i;
    OK(slha_set_array(doc, SLHA_StopMix_USf, z, 4));
    EXPECT(answer(doc, "STOPMIX:1,2") == 2 && answer(copy, "STOPMIX:1,2") != 2);
    OK(slha_set_complex(doc, SLHA_HMix_MUE, 3, -4));
    OK(slha_get_complex(doc, SLHA_HMix_MUE, complex_value));
    EXPECT(complex_value[0] == 3 && complex_value[1] == -4 && answer(doc, "IMHMIX:1") == -4);
    OK(slha_set(doc, SLHA_QNumbers_Spin(55), 3));
    EXPECT(answer(doc, "QNUMBERS:55:2") == 3);

    OK(slha_unset(doc, SLHA_NMix_ZNeu(1, 2)));
    EXPECT(!slha_exists(doc, "NMix", &yes) && !slha_valid(doc, "NMIX", &no) && yes && !no);
    OK(slha_unset(doc, SLHA_NMix_ZNeu));
    EXPECT(!slha_valid(doc, "SfMix", &yes) && !slha_exists(doc, "nmix", &no) && yes && !no);
    EXPECT(!slha_exists(doc, "QNUMBERS 55", &yes) && !slha_exists(doc, "MINE", &no) && yes && !no);

    OK(slha_add_text(doc, SLHA_SPInfo_Warnings, "one"));
    OK(slha_add_text(doc, SLHA_SPInfo_Warnings, "two"));
    OK(slha_get_text(doc, SLHA_SPInfo_Warnings, text, sizeof text, NULL));
    EXPECT(!strcmp(text, "one; two"));
    OK(slha_clear(doc));
    FAILS(slha_get(doc, SLHA_Mass_Mh0, z), SLHA_ABSENT, "Mass_Mh0 is absent");
    OK(slha_overlay(doc, "in.slha", SLHA_STRICT));
    EXPECT(value_of(doc, SLHA_Mass_Mh0) == 124.6);
    slha_free(doc);
    slha_free(copy);
}

static void blocks_and_scales(void) {
    slha_doc *doc = parsed("BLOCK GAUGE Q= 1e3\n 3 1.06\nBLOCK GAUGE Q= 2e16\n 3 0.7\n");
    const int three = 3, pair[] = {1, 2};
    double value, scales[3];
    int key[2];
    size_t count;
    char text[400];
    EXPECT(value_of(doc, SLHA_Gauge_g3) == 0.7);
    EXPECT(value_of(doc, slha_at_scale(SLHA_Gauge_g3, 1000.1)) == 1.06);
    FAILS(slha_get(doc, slha_at_scale(SLHA_Gauge_g3, 5), &value), SLHA_NO_SUCH_SCALE, "1000, 2e16");
    FAILS(slha_block_get(doc, "gauge Q= 5", &three, 1, &value), SLHA_NO_SUCH_SCALE, "1000, 2e16");
    FAILS(slha_get(doc, slha_at_scale(SLHA_HMix_MUE, 5), &value), SLHA_ABSENT, "HMix_MUE@5");
    OK(slha_set(doc, slha_at_scale(SLHA_Gauge_g3, 91), 1.2));
    OK(slha_block_scales(doc, "GAUGE", scales, 3, &count));
    EXPECT(count == 3 && scales[2] == 91);
    OK(slha_block_name(doc, 0, text, sizeof text, NULL));
    OK(slha_block_get(doc, text, &three, 1, &value));
    EXPECT(value == 1.06 && !strcmp(text, "GAUGE Q= 1000"));

    OK(slha_remove(doc, "GAUGE"));
    OK(slha_block_set(doc, "Mine", pair, 2, 1.0 / 3, "third"));
    OK(slha_block_set_text(doc, "Mine", &three, 1, "some text", NULL));
    OK(slha_block_get_text(doc, "MINE", &three, 1, text, sizeof text, NULL));
    EXPECT(!strcmp(text, "some text") && answer(doc, "third") == 1.0 / 3);
    EXPECT(!slha_block_count(doc, &count) && count == 1);
    EXPECT(!slha_key_count(doc, "mine", &count) && count == 2);
    EXPECT(!slha_key(doc, "mine", 0, key, 2, &count) && count == 2 && key[1] == 2);
    OK(slha_to_text(doc, 0, text, sizeof text, &count));
    EXPECT(strstr(text, " 3.33333333E-01   # third\n") && count == strlen(text));
    OK(slha_write_with(doc, "out.slha.gz", SLHA_FULL_PRECISION | SLHA_CANONICAL));
    slha_free(doc);
    doc = slha_read("out.slha.gz");
    EXPECT(answer(doc, "MINE:1,2") == 1.0 / 3);
    slha_free(doc);
}

static void decays_and_particles(void) {
    slha_doc *doc = parsed("BLOCK QNUMBERS 55 # y1\n 4 0\nBLOCK SMINPUTS\n 6 173\n");
    const int bw[] = {SLHA_PDG_bottom, SLHA_PDG_W}, wb[] = {24, 5};
    int codes[2];
    double value;
    size_t count;
    char name[16];
    FAILS(slha_add_decay(doc, 6, 1, bw, 2), SLHA_BAD_EDIT, "no decay table");
    OK(slha_new_decay(doc, SLHA_PDG_top, 1.5));
    OK(slha_add_decay(doc, 6, 0.75, bw, 2));
    EXPECT(!slha_width(doc, 6, &value) && value == 1.5);
    EXPECT(!slha_br(doc, 6, wb, 2, &value) && value == 0.75);
    FAILS(slha_br(doc, 6, wb, 1, &value), SLHA_ABSENT, "DECAY:6:24 is absent");
    EXPECT(!slha_decay_parents(doc, codes, 2, &count) && count == 1 && codes[0] == 6);
    EXPECT(!slha_channel_count(doc, 6, &count) && count == 1);
    EXPECT(!slha_channel(doc, 6, 0, &value, codes, 2, &count) && value == 0.75 && codes[1] == 24);
    OK(slha_set_query_text(doc, "DECAY:top", "Auto"));
    FAILS(slha_width(doc, 6, &value), SLHA_NOT_A_NUMBER, "`Auto`");

    EXPECT(!slha_pdg_name(-1000006, name, sizeof name, NULL) && !strcmp(name, "stop1"));
    EXPECT(!slha_particle_name(doc, 55, name, sizeof name, NULL) && !strcmp(name, "y1"));
    EXPECT(!slha_particle_code(doc, "-top", codes) && codes[0] == -6);
    EXPECT(!slha_pole_mass(doc, -6, &value) && value == 173);
    slha_free(doc);
}

static void walking(void) {
    slha_doc *doc = parsed("BLOCK MINE\n 1 2 0.5\n 3 4.10\n 1 2 1.5\n 4 a word\n");
    const int added = 9;
    char text[8];
    int key[2];
    size_t count, length;
    double value;
    EXPECT(!slha_key_count(doc, "MINE", &count) && count == 3);
    OK(slha_entry(doc, "MINE", 0, &value, key, 2, &length));
    EXPECT(length == 2 && key[1] == 2 && value == 1.5);
    OK(slha_block_set(doc, "MINE", key, length, 3, NULL));
    EXPECT(!slha_entry(doc, "MINE", 0, &value, key, 2, NULL) && value == 3);
    EXPECT(!slha_entry(doc, "MINE", 1, &value, key, 2, NULL) && value == 4.1);
    EXPECT(!slha_block_get_text(doc, "MINE", key, 1, text, sizeof text, NULL) && !strcmp(text, "4.10"));
    FAILS(slha_entry(doc, "MINE", 2, &value, key, 2, NULL), SLHA_NOT_A_NUMBER, "`a word`");
    EXPECT(key[0] == 4);
    FAILS(slha_entry(doc, "MINE", 3, &value, key, 2, NULL), SLHA_OUT_OF_RANGE, "keys");
    /* The lists follow each kind of edit. */
    OK(slha_block_set(doc, "MINE", &added, 1, 3, NULL));
    EXPECT(!slha_key(doc, "MINE", 3, key, 2, NULL) && key[0] == added);
    EXPECT(!slha_block_count(doc, &count) && count == 1);
    OK(slha_overlay_text(doc, "BLOCK MINE\n 7 1\nBLOCK MORE\n 1 1", 30, 0));
    EXPECT(!slha_key_count(doc, "MINE", &count) && count == 5);
    EXPECT(!slha_block_count(doc, &count) && count == 2);
    OK(slha_clear(doc));
    EXPECT(!slha_block_count(doc, &count) && count == 0);
    slha_free(doc);
}

static void generating(void) {
    slha_doc *doc = slha_new();
    const double values[] = {1, 2, 3, 4};
    double value;
    int key[2];
    OK(slha_set_array(doc, SLHA_UMix_UCha, values, 4));
    EXPECT(!slha_key(doc, "UMIX", 1, key, 2, NULL) && key[0] == 1 && key[1] == 2);
    OK(slha_set(doc, SLHA_Ad_Ab, 7));
    FAILS(slha_set_array(doc, slha_at_scale(SLHA_Af_Af, 91), values, 3), SLHA_NO_SUCH_SCALE, "AD has none");
    FAILS(slha_query(doc, "AE:3,3", &value), SLHA_ABSENT, "absent");
    OK(slha_set(doc, SLHA_Ad_Q, 91));
    OK(slha_set_array(doc, slha_at_scale(SLHA_Af_Af, 91), values, 3));
    EXPECT(answer(doc, "AU:3,3@91") == 2 && value_of(doc, slha_at_scale(SLHA_Af_Af(4), 91)) == 3);
    EXPECT(!strcmp(slha_version(), SLHA_VERSION) && atoi(SLHA_VERSION) == SLHA_VERSION_MAJOR);
    slha_free(doc);
}

static void handing_off(void) {
    slha_doc *spectra[2], *card = parsed("Block mass\n 25 1 # MH\n 32 500 # MZP\n"), *back;
    slha_doc *point = slha_read("in.slha");
    spectra[0] = slha_to_slha2(point);
    spectra[1] = parsed("BLOCK MASS\n 32 2500\n");
    back = slha_to_slha1(spectra[0]);
    EXPECT(answer(spectra[0], "USQMIX:1,6") == answer(point, "STOPMIX:1,2"));
    EXPECT(answer(back, "MASS:1000006") == answer(point, "MASS:1000006"));
    FAILS(slha_fill(card, point, NULL), SLHA_CANNOT_CONVERT, "MASS:32");
    FAILS(slha_fill(card, card, NULL), SLHA_BAD_ARGUMENT, "its own");
    FAILS(slha_fill(card, NULL, NULL), SLHA_BAD_ARGUMENT, "null");
    EXPECT(!slha_to_slha1(NULL) && answer(card, "MH") == 1);
    EXPECT(!slha_fill(card, point, "MASS:25 MASS:32") && answer(card, "MH") == answer(point, "MASS:25"));
    EXPECT(!slha_fill_from(card, spectra, 2, NULL) && answer(card, "MZP") == 2500);
    slha_free(spectra[0]);
    slha_free(spectra[1]);
    slha_free(point);
    slha_free(card);
    slha_free(back);
}

int main(void) {
    walking();
    generating();
    handing_off();
    members();
    blocks_and_scales();
    decays_and_particles();
    return 0;
}
