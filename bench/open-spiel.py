"""OpenSpiel's side of bench/open-spiel.mjs. It answers one JSON request a line, so that the two can take turns."""

import json
import random
import sys
import time

import pyspiel

GAMES = {"tictactoe": "tic_tac_toe", "connect-four": "connect_four", "leduc-poker": "leduc_poker"}


def solve(tolerance: float) -> float:
    """Seconds of CPU that C++ CFR+ takes. Measuring its exploitability is not counted."""
    game = pyspiel.load_game("leduc_poker")
    started = time.process_time()
    solver = pyspiel.CFRPlusSolver(game)
    seconds = time.process_time() - started
    while True:
        started = time.process_time()
        for _ in range(20):
            solver.evaluate_and_update_policy()
        seconds += time.process_time() - started
        if pyspiel.exploitability(game, solver.average_policy()) < tolerance:
            return seconds


def playouts(spec: str, count: int) -> float:
    """Seconds of CPU. Every chance outcome of these games is as likely as the others."""
    game = pyspiel.load_game(GAMES[spec])
    started = time.process_time()
    for _ in range(count):
        state = game.new_initial_state()
        while not state.is_terminal():
            state.apply_action(random.choice(state.legal_actions()))
    return time.process_time() - started


def mcts(spec: str, moves: list[int], sims: int, seed: int) -> int:
    """The move of plain UCT with one random playout for each simulation, and no solver."""
    game = pyspiel.load_game(GAMES[spec])
    state = game.new_initial_state()
    for move in moves:
        state.apply_action(move)
    bot = pyspiel.MCTSBot(game, pyspiel.RandomRolloutEvaluator(1, seed), 2.0, sims, 1000, False, seed, False)
    return int(bot.step(state))


for line in sys.stdin:
    name, *arguments = json.loads(line)
    print(json.dumps({"solve": solve, "playouts": playouts, "mcts": mcts}[name](*arguments)), flush=True)
