"""The figures that change when all the instruction's orders are in force together."""
