/* Rewriting a grammar into another with the same language. */
#ifndef CYK_TRANSFORM_H
#define CYK_TRANSFORM_H

#include "cyk/grammar.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The passes that give Chomsky normal form. */
#define CYK_TO_CNF "term,bin,start,epsilon,unit,useless"

/* Applies a list of passes, as the command's --apply takes it. The result is made in `context` and
 * does not depend on `grammar`. */
cyk_status cyk_transform(cyk_context *context, const cyk_grammar *grammar, const char *passes,
                         cyk_grammar **out);

#ifdef __cplusplus
}
#endif

#endif
