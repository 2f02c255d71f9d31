; A point with the abscissa 9 on Curve25519, y^2 = x^3 + 486662 x^2 + x modulo 2^255 - 19.
(set-logic QF_FF)
(define-sort F () (_ FiniteField 57896044618658097711785492504343953926634992332820282019728792003956564819949))
(declare-const x F)
(declare-const y F)
(assert (= (ff.mul y y) (ff.add (ff.mul x x x) (ff.mul (as ff486662 F) x x) x)))
(assert (= x (as ff9 F)))
(check-sat)
(get-value (y))
