/* How many columns of a terminal a text takes, whatever the locale. */
#ifndef CYK_BASE_WIDTH_H
#define CYK_BASE_WIDTH_H

#include "base/utf8.h"

/* 0 for a combining or invisible character, 2 for a wide one, and otherwise 1, which includes
 * ASCII controls and CYK_BAD_CHAR. */
size_t cyk_char_width(cyk_char character);

size_t cyk_display_width(cyk_string text);

#endif
