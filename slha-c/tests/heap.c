/* For variables.f90. Valgrind would not see a leak that a table of the library can still reach. */
#include <malloc.h>
#include <slha.h>

double bytes_in_use(void) {
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

void leak_a_document(void) { (void)slha_new(); }
