"""Random formulas whose text is also valid Python, so that Python can be the judge."""

from hypothesis import strategies as st

NAMES = ("a", "b", "c")
FIELDS = "fields: {a: {type: number}, b: {type: number}, c: {type: number}}\n"
decimals = st.decimals(-50, 50, places=2)


def formulas(*functions):
    def grown(inner):
        pairs = st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        return pairs | st.sampled_from(functions).flatmap(lambda form: st.builds(form.format, inner, inner))

    return st.recursive(st.sampled_from(NAMES), grown, max_leaves=7)
