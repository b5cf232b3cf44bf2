"""A fleet's service log, checked against its description. These modules load pandas, and only a log imports them."""
