#include <slha.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition)                                                                  \
    do {                                                                                   \
        if (!(condition)) {                                                                \
            fprintf(stderr, "%s:%d: %s (last error: %s)\n", __FILE__, __LINE__, #condition, \
                    slha_last_error());                                                    \
            exit(1);                                                                       \
        }                                                                                  \
    } while (0)

#define OK(call) EXPECT((call) == SLHA_OK)
#define FAILS(call, status, words) \
    EXPECT((call) == (status) && slha_last_status() == (status) && strstr(slha_last_error(), words))

static inline slha_doc *parsed(const char *text) {
    slha_doc *doc = slha_parse(text, strlen(text), 0);
    EXPECT(doc);
    return doc;
}

static inline double value_of(const slha_doc *doc, slha_member member) {
    double value;
    OK(slha_get(doc, member, &value));
    return value;
}

static inline double answer(const slha_doc *doc, const char *query) {
    double value;
    OK(slha_query(doc, query, &value));
    return value;
}
