// Prints the square root of 2.

#include <poly/polyxx.h>

#include <iostream>

int main() {
  std::cout << to_double(isolate_real_roots(poly::UPolynomial({-2, 0, 1}))[1]) << '\n';
}
