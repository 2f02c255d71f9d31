#!/bin/sh
# Reads `objdump -h`, and prints the options for objcopy that mark the code of a solver's everyday calls as hot.
# Linkers keep hot sections together. Scattered through the library, they cost a short run 7% in page faults.
# A symbol names the modules and types of its function, each after its length.

everyday='lp_|4capi|6sample|4real|7algebra|5mpoly|5upoly|6number|6budget|8smallvec|7raw_vec'
layers='lpx_|3api|5ideal|5logic|4text|3rcf|3cad|6linear|5field[0-9]+[a-z]|6lazard'
rare_rings='LimbField|BigField|BinaryField|Logarithms|Extension|FourWords|ThreeWords|TwoHalves|6Sparse'
long_inputs='3ntt|7lattice|9van_hoeij|6sparse|7collins|8half_gcd|9frobenius|9kronecker|7bertini|5error5catch'
long_inputs="$long_inputs|8combiner|8lacunary|13ben_or_tiwari|4flat|5lanes"
# Every run grows vectors and tables. That code is marked unlikely, or shared under the name of any one of its types.
support='grow_one|finish_grow|do_reserve_and_handle|reserve_one_unchecked|RawTableInner|reserve_rehash|rust_(re|de)?alloc'
support="$support|9once_lock|4once5futex|8int_sqrt|umodti3"
# objcopy takes quadratic time. Only unoptimised code has more sections than this, and it is left as it is.
max_sections=6000

awk -v everyday="$everyday" -v rare="^[.]text[.]unlikely|$layers|$rare_rings|$long_inputs" -v support="$support" \
    '$2 ~ /^\.text\./ && ($2 ~ support || $2 ~ everyday && $2 !~ rare) { print substr($2, 7) }' |
    awk -v most=$max_sections '{ names[NR] = $0 } END {
        if (NR <= most) for (i = 1; i <= NR; i++) print "--rename-section=.text." names[i] "=.text.hot." names[i]
    }'
