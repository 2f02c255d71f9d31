
/** GMP's integer and rational. Their digits come from GMP's allocator, so GMP's functions work on them. */
typedef __mpz_struct lp_integer_t;
typedef __mpq_struct lp_rational_t;

/** Stands for no variable. */
#define lp_variable_null ((lp_variable_t)(-1))

/** Never defined; libpoly declares it. */
typedef struct lp_variable_order_ops_struct lp_variable_order_ops_t;
