/* Unwinds inside libpoly.a and inside another Rust library, in one program. */

#include <poly/lpx.h>

int neighbour_catch(int value);

int main(void) {
  lp_upolynomial_t* f = NULL;
  return !(lpx_upolynomial_parse(NULL, &f, "x +") == LPX_INVALID_ARGUMENT && neighbour_catch(7) == 7);
}
