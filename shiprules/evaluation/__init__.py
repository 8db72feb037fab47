"""Runs the rules on models and gives each result its verdict."""
