/* Users' text in other languages' quotes, so that it stays text. */
#ifndef CYK_BASE_ESCAPE_H
#define CYK_BASE_ESCAPE_H

#include "base/output.h"

/* Whether a terminal might obey the character: controls and bidirectional overrides. */
bool cyk_is_control(cyk_char character);

/* A JSON string, with its quotes. A byte that is not UTF-8 becomes U+FFFD. */
void cyk_put_json(cyk_output *output, cyk_string text);

#endif
