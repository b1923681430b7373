/** Who is connected. */
export class Presence {
  private readonly connections = new Map<string, number>();

  isHere(playerId: string): boolean {
    return this.connections.has(playerId);
  }

  /** Gives the function to call when that connection ends. */
  arrive(playerId: string): () => void {
    this.count(playerId, 1);
    return () => this.count(playerId, -1);
  }

  private count(playerId: string, change: number): void {
    const connections = (this.connections.get(playerId) ?? 0) + change;
    if (connections) this.connections.set(playerId, connections);
    else this.connections.delete(playerId);
  }
}
