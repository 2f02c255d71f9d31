/* Prints the square root of 2. */

#include <poly/algebraic_number.h>
#include <poly/upolynomial.h>

int main(void) {
  const int coefficients[] = {-2, 0, 1};
  lp_upolynomial_t* f = lp_upolynomial_construct_from_int(lp_Z, 2, coefficients);
  lp_algebraic_number_t roots[2];
  size_t count;
  lp_upolynomial_roots_isolate(f, roots, &count);
  printf("%.5f\n", lp_algebraic_number_to_double(&roots[1]));
  while (count > 0) lp_algebraic_number_destruct(&roots[--count]);
  lp_upolynomial_delete(f);
  return 0;
}
