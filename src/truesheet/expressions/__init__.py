"""The expression language: parse, check dimensions, evaluate. Internal."""
