"""The expression language: text, syntax tree, checked tree, evaluator."""
