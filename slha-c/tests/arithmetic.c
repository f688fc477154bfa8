/* Prints results that must not depend on how slha is linked. */
#include <complex.h>
#include <math.h>
#include <slha.h>
#include <stdio.h>

int main(void) {
    int i;
    slha_free(slha_new());
    for (i = 1; i < 200; i++) {
        volatile double complex a = i + 0.3 * I, b = 0.7 + i * I;
        volatile double x = i / 7.0;
        printf("%a %a %a\n", creal(a / b), cbrt(x), sqrt(x));
    }
    return 0;
}
