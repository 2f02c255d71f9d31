; A ladder of length 4 leans on a wall and touches the edge of a box of size 1. How high can it reach?
(set-logic QF_NRA)
(declare-const foot Real)
(declare-const top Real)
(assert (= (+ (* foot foot) (* top top)) 16))
(assert (= (+ (/ 1 foot) (/ 1 top)) 1))
(assert (< 0 foot top))
(check-sat)
(get-model)

; Not as high as 3.8.
(assert (>= top 3.8))
(check-sat)
