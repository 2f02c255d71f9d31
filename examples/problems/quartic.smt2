; For which p and q is x^4 + p x + q positive everywhere?
(set-logic NRA)
(declare-const p Real)
(declare-const q Real)
(assert (forall ((x Real)) (> (+ (* x x x x) (* p x) q) 0)))
(apply qe)
