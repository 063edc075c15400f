/* Rewriting a grammar into another with the same language. */
#ifndef CYK_TRANSFORM_H
#define CYK_TRANSFORM_H

#include "cyk/grammar.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Chomsky normal form. The result is made in `context` and does not depend on `grammar`. */
cyk_status cyk_to_cnf(cyk_context *context, const cyk_grammar *grammar, cyk_grammar **out);

#ifdef __cplusplus
}
#endif

#endif
