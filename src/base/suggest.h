/* Which known name a mistyped one was meant to be. */
#ifndef CYK_BASE_SUGGEST_H
#define CYK_BASE_SUGGEST_H

#include "base/string.h"

/* ASCII letters only. */
bool cyk_equal_ignoring_case(cyk_string a, cyk_string b);

/* Whether at most one byte was added, dropped, changed or swapped with its neighbour, letter case
 * aside. */
bool cyk_one_slip_apart(cyk_string a, cyk_string b);

/* Like cyk_string_among, for a list in lower case. */
bool cyk_among_ignoring_case(cyk_string string, const char *words);

#endif
