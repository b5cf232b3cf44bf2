"""How often each part fails and is replaced under the plan, which the later appendices start from."""
