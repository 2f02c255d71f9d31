/**
 * The LOWER of two variables in the order, in spite of its name, as in libpoly. A null variable is passed over.
 */
static inline lp_variable_t lp_variable_order_max(const lp_variable_order_t *order, lp_variable_t x,
                                                  lp_variable_t y) {
  int takes_x = y == lp_variable_null || (x != lp_variable_null && lp_variable_order_cmp(order, x, y) < 0);
  return takes_x ? x : y;
}

/**
 * The HIGHER of two variables in the order, in spite of its name, as in libpoly. A null variable is passed over.
 */
static inline lp_variable_t lp_variable_order_min(const lp_variable_order_t *order, lp_variable_t x,
                                                  lp_variable_t y) {
  return lp_variable_order_cmp(order, x, y) > 0 ? x : y;
}
