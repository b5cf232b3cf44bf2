"""How the rows of a table make up items: rates and quantities, failure modes, and rows under parents."""
