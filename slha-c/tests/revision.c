/* Compiled against today's header, and run with today's library and with a later one. */
#include "expect.h"

int main(void) {
    slha_doc *doc = slha_read("in.slha");
    double mixing[16];
    int valid;
    OK(slha_set(doc, SLHA_MinPar_TB, 20));
    OK(slha_get_array(doc, SLHA_NMix_ZNeu, mixing, 16, NULL));
    OK(slha_valid(doc, "NMix", &valid));
    EXPECT(valid && answer(doc, "MINPAR:3") == 20 && mixing[1] == answer(doc, "NMIX:2,1"));
    EXPECT(value_of(doc, SLHA_Mass_MSf(1, 3, 3)) == answer(doc, "MASS:1000006"));
    EXPECT(value_of(doc, SLHA_Mass_Mh0) == 124.6);
    puts(slha_set(doc, slha_member_of("Mass_MLater", 0, 0, 0, 0, 0), 1) == SLHA_OK ? "later" : "today");
    slha_free(doc);
    return 0;
}
