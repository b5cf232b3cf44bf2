"""The parts of the equipment and their failure rates."""
