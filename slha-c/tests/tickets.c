/* Does what the Fortran module in a program of an earlier release does. */
#include <stdint.h>

#include "expect.h"

int64_t slha_fortran_issue(slha_doc *doc);
slha_doc *slha_fortran_look_up(int64_t ticket);
slha_doc *slha_fortran_redeem(int64_t ticket);
_Bool slha_fortran_lacked_document(void);
void slha_fortran_warn_of_query(const slha_doc *doc, const char *query);
void slha_fortran_complain(const char *message);

int main(void) {
    int64_t ticket = slha_fortran_issue(parsed("BLOCK MASS\n 25 125\n"));
    EXPECT(answer(slha_fortran_look_up(ticket), "MASS:25") == 125);
    slha_fortran_warn_of_query(slha_fortran_look_up(ticket), "MASS:25");
    slha_free(slha_fortran_redeem(ticket));
    EXPECT(slha_clear(slha_fortran_look_up(ticket)) && slha_fortran_lacked_document());
    slha_fortran_complain("this is as it should be");
    return 0;
}
