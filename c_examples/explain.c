/* How a decomposition arises. The same handle also gives JSON, and a picture in SVG. */
#include "example.h"

int main(void) {
    montes_decomposition *d = decompose("x^3 - x^2 - 2*x - 8", 2);
    montes_explanation *explanation;
    char *text;
    check(montes_decomposition_explain(d, NULL, &explanation));
    check(montes_explanation_to_text(explanation, false, NULL, &text));
    fputs(text, stdout);

    montes_string_free(text);
    montes_explanation_free(explanation);
    montes_decomposition_free(d);
    return 0;
}
