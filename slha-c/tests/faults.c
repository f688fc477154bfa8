/* Every misuse gives a status and a message, and each thread has its own. */
#include <limits.h>
#include <math.h>
#include <pthread.h>

#include "expect.h"

static const char doubtful[] = "BLOCK MASS\n 25 1,5\n 35 400\nBLOCK FMASS\n 5 4.2 1 0\n 5 4.8 0 0\n";

static void reading(void) {
    slha_doc *doc = parsed(doubtful);
    const int bottom = 5;
    char text[200];
    size_t count;
    double value = 1;
    EXPECT(!slha_read("absent") && slha_last_status() == SLHA_CANNOT_OPEN);
    EXPECT(!slha_parse(doubtful, strlen(doubtful), SLHA_STRICT) && slha_last_status() == SLHA_BAD_INPUT);
    EXPECT(strstr(slha_last_error(), "<input>:2:5: `1,5`"));
    EXPECT(!slha_parse("\0\377junk", 6, 0) && !slha_parse(doubtful, 5, 64));
    EXPECT(!slha_warning_count(doc, &count) && count == 1);
    EXPECT(!slha_warning(doc, 0, text, sizeof text, NULL) && strstr(text, "decimal comma"));
    FAILS(slha_warning(doc, 1, text, sizeof text, NULL), SLHA_OUT_OF_RANGE, "warnings");
    FAILS(slha_get(doc, SLHA_Mass_Mh0, &value), SLHA_NOT_A_NUMBER, "`1,5`");
    EXPECT(isnan(value));
    FAILS(slha_block_get(doc, "FMASS", &bottom, 1, &value), SLHA_AMBIGUOUS, "could be");
    FAILS(slha_query(doc, "MASS: 25", &value), SLHA_BAD_QUERY, "no blanks");
    FAILS(slha_write(doc, "absent/out"), SLHA_CANNOT_WRITE, "absent/out");
    slha_free(doc);
}

static void members(void) {
    slha_doc *doc = slha_new();
    const long long wrong[] = {0, 3, -1, 4294967297LL, LLONG_MIN, LLONG_MAX};
    double values[5] = {1, 2, 3, 4.5, 5};
    char text[8];
    size_t i, length;
    int flag;
    for (i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        FAILS(slha_get(doc, SLHA_Mass_MSf(wrong[i], 3, 3), values), SLHA_OUT_OF_RANGE, "1..2,1..4,1..3");
        FAILS(slha_set(doc, SLHA_Mass_MSf(wrong[i], 3, 3), 1), SLHA_OUT_OF_RANGE, "Mass_MSf(");
    }
    FAILS(slha_get(doc, SLHA_Mass_MSf, values), SLHA_OUT_OF_RANGE, "Mass_MSf");
    FAILS(slha_set(doc, slha_member_of("Mass_X", 0, 0, 0, 0, 0), 1), SLHA_UNKNOWN_NAME, "Mass_X");
    FAILS(slha_set(doc, slha_member_of("Mass_MSf", 9, 1, 1, 1, 1), 1), SLHA_BAD_ARGUMENT, "header");
    FAILS(slha_set(doc, SLHA_QNumbers_Spin(LLONG_MAX), 1), SLHA_BAD_ARGUMENT, "32 bits");
    FAILS(slha_set(doc, slha_at_scale(SLHA_Gauge_g3, NAN), 1), SLHA_BAD_ARGUMENT, "scale");
    FAILS(slha_set(doc, SLHA_ModSel_Model, 1.5), SLHA_BAD_EDIT, "integer");
    FAILS(slha_set(doc, SLHA_SPInfo_Name, 1), SLHA_NOT_A_NUMBER, "is text");
    FAILS(slha_set_text(doc, SLHA_MinPar_TB, "1"), SLHA_BAD_ARGUMENT, "no text");
    FAILS(slha_set_text(doc, SLHA_SPInfo_Name, "a\nBLOCK X"), SLHA_BAD_EDIT, "line break");
    FAILS(slha_set_complex(doc, SLHA_Mass_Mh0, 1, 1), SLHA_BAD_ARGUMENT, "imaginary");
    FAILS(slha_set_array(doc, SLHA_ModSel_PDG, values, 5), SLHA_BAD_EDIT, "integer");
    FAILS(slha_set_array(doc, SLHA_UMix_UCha, values, 5), SLHA_BAD_ARGUMENT, "4 elements");
    FAILS(slha_block_set(doc, "NMIX", NULL, 0, 1, NULL), SLHA_BAD_EDIT, "2 integer(s)");
    FAILS(slha_block_get(doc, "NMIX", NULL, 0, values), SLHA_BAD_QUERY, "2 integer(s)");
    FAILS(slha_block_get(doc, "GAUGE@91", NULL, 0, values), SLHA_BAD_QUERY, "Q= 91");
    FAILS(slha_set(doc, SLHA_ModSel_PDG(3), 25), SLHA_BAD_EDIT, "list");
    FAILS(slha_valid(doc, "NMIXX", &flag), SLHA_UNKNOWN_NAME, "NMIXX");
    FAILS(slha_pdg_name(INT_MIN, text, sizeof text, NULL), SLHA_UNKNOWN_NAME, "no particle");
    EXPECT(!slha_to_text(doc, 0, text, sizeof text, &length) && length == 0);
    OK(slha_set(doc, SLHA_Gauge_g1, 0.3));
    FAILS(slha_set(doc, slha_at_scale(SLHA_Gauge_g2, 91), 0.6), SLHA_NO_SUCH_SCALE, "has none");
    OK(slha_set(doc, SLHA_Gauge_Q, 91));
    OK(slha_set(doc, slha_at_scale(SLHA_Gauge_g2, 91), 0.6));
    EXPECT(answer(doc, "GAUGE:1@91") == 0.3);
    slha_free(doc);
}

static void pointers(void) {
    slha_doc *doc = parsed(doubtful);
    char *exact = malloc(5), *short_one = malloc(4);
    double value, *three = malloc(3 * sizeof *three);
    size_t length;
    int code = 6;
    FAILS(slha_pdg_name(13, short_one, 4, &length), SLHA_SHORT_BUFFER, "needs 5");
    EXPECT(length == 4 && short_one[0] == '\0');
    EXPECT(!slha_pdg_name(13, exact, 5, NULL) && !strcmp(exact, "muon"));
    FAILS(slha_to_text(doc, 0, NULL, 0, &length), SLHA_SHORT_BUFFER, "buffer");
    EXPECT(length == strlen(doubtful));
    FAILS(slha_get_array(doc, SLHA_UMix_UCha, three, 3, &length), SLHA_SHORT_BUFFER, "needs 4");
    EXPECT(length == 4 && isnan(three[2]));

    EXPECT(!slha_read(NULL) && !slha_parse(NULL, 1, 0) && !slha_copy(NULL));
    FAILS(slha_get(NULL, SLHA_Mass_MHH, &value), SLHA_BAD_ARGUMENT, "document is a null");
    FAILS(slha_get(doc, SLHA_Mass_MHH, NULL), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_set(NULL, SLHA_Mass_MHH, 1), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_set(doc, slha_member_of(NULL, 0, 0, 0, 0, 0), 1), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_query(doc, NULL, &value), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_write(doc, NULL), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_pdg_name(13, NULL, 9, NULL), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_br(doc, 6, NULL, 2, &value), SLHA_BAD_ARGUMENT, "null");
    FAILS(slha_br(doc, 6, &code, (size_t)-1, &value), SLHA_BAD_ARGUMENT, "negative");
    FAILS(slha_query(doc, "caf\351", &value), SLHA_BAD_ARGUMENT, "not UTF-8");
    FAILS(slha_set_decay_program(doc, "a", "\377"), SLHA_BAD_ARGUMENT, "not UTF-8");
    slha_free(NULL);
    slha_free(doc);
    free(exact);
    free(short_one);
    free(three);
}

static void *work(void *shared) {
    char query[32];
    double value;
    int round;
    EXPECT(slha_last_status() == SLHA_OK && !*slha_last_error());
    sprintf(query, "OF%p:1", (void *)query);
    for (round = 0; round < 50; round++) {
        slha_doc *own = slha_read("in.slha");
        EXPECT(slha_query(own, query, &value) == SLHA_ABSENT);
        OK(slha_set(own, SLHA_MinPar_TB, round));
        EXPECT(value_of(own, SLHA_MinPar_TB) == round && answer(shared, "MASS:35") == 400);
        EXPECT(strstr(slha_last_error(), query));
        slha_free(own);
    }
    return NULL;
}

static void threads(void) {
    slha_doc *shared = parsed(doubtful);
    pthread_t all[4];
    int i;
    EXPECT(!slha_read("the main thread's"));
    for (i = 0; i < 4; i++) EXPECT(!pthread_create(&all[i], NULL, work, shared));
    for (i = 0; i < 4; i++) EXPECT(!pthread_join(all[i], NULL));
    EXPECT(strstr(slha_last_error(), "the main thread's"));
    slha_free(shared);
}

static void doubts(void) {
    const char *text = "BLOCK MINE\n 1 9e4 # mB (mass squared)\nBLOCK USQMIX\n 1 6 1\nDECAY 25 Auto\n";
    slha_doc *doc = slha_parse(text, strlen(text), SLHA_STRICT);
    const int bottoms[] = {5, -5};
    char warning[200];
    double value;
    EXPECT(!slha_query_warning(doc, "mB", warning, sizeof warning, NULL) && strstr(warning, "squared"));
    EXPECT(!slha_query_warning(doc, "MINE:1", warning, sizeof warning, NULL) && !*warning);
    EXPECT(!slha_query(doc, "stop1:code", &value) && value == 1000002);
    FAILS(slha_query(doc, "MASS:~c_L", &value), SLHA_AMBIGUOUS, "no state is clearly");
    FAILS(slha_br(doc, 25, bottoms, 2, &value), SLHA_NOT_A_NUMBER, "yet to be computed");
    FAILS(slha_set_query(doc, "MTOP", 172.5), SLHA_BAD_EDIT, "strict");
    slha_free(doc);
}

int main(void) {
    doubts();
    reading();
    members();
    pointers();
    threads();
    return 0;
}
