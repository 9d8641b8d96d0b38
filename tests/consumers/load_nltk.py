"""Loads each grammar on standard input with NLTK, and prints what NLTK makes of it."""

import json
import sys

import nltk


def describe(text):
    grammar = nltk.CFG.fromstring(text)
    terminals = {symbol for rule in grammar.productions() for symbol in rule.rhs() if isinstance(symbol, str)}
    return {"rules": len(grammar.productions()), "terminals": sorted(terminals), "isNormal": grammar.is_chomsky_normal_form()}


print(json.dumps([describe(text) for text in json.load(sys.stdin.buffer)]))
