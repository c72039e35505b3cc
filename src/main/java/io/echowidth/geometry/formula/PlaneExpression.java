package io.echowidth.geometry.formula;

import io.echowidth.geometry.spatial.Bounds;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/** An expression in x and y, with its values at points and its bounds over boxes. Thread-safe. */
public final class PlaneExpression {
  /** One step of the program, on a stack of numbers or of intervals. */
  private sealed interface Step {}

  private record Constant(double value) implements Step {}

  private record Coordinate(boolean isX) implements Step {}

  private record OfOne(PlaneFunctions.Unary function) implements Step {}

  private record OfTwo(PlaneFunctions.Binary function) implements Step {}

  private final Step[] steps;
  private final int depth;

  /**
   * @param name what messages call the expression
   * @throws InvalidProblemException if it cannot be read
   */
  public PlaneExpression(String name, String text) {
    steps =
        new Postfix(name, text, List.of("x", "y"))
            .tokens().stream().map(PlaneExpression::step).toArray(Step[]::new);
    int held = 0;
    int most = 0;
    for (Step step : steps) {
      held += step instanceof OfTwo ? -1 : step instanceof OfOne ? 0 : 1;
      most = Math.max(most, held);
    }
    depth = most;
  }

  private static Step step(Token token) {
    if (token instanceof NumberToken number) {
      return new Constant(number.getValue());
    }
    if (token instanceof VariableToken variable) {
      String name = variable.getName();
      return name.equals("x") || name.equals("y")
          ? new Coordinate(name.equals("x"))
          : new Constant(Postfix.constant(name));
    }
    if (token instanceof OperatorToken operator) {
      return call(operator.getOperator().getSymbol(), operator.getOperator().getNumOperands());
    }
    String name = ((FunctionToken) token).getFunction().getName();
    return call(name, Operations.arity(name));
  }

  private static Step call(String name, int arity) {
    return arity == 1
        ? new OfOne(PlaneFunctions.unary(name))
        : new OfTwo(PlaneFunctions.binary(name));
  }

  public double at(double x, double y) {
    double[] stack = new double[depth];
    int top = -1;
    for (Step step : steps) {
      if (step instanceof Constant constant) {
        stack[++top] = constant.value;
      } else if (step instanceof Coordinate coordinate) {
        stack[++top] = coordinate.isX ? x : y;
      } else if (step instanceof OfOne call) {
        stack[top] = call.function.value().applyAsDouble(stack[top]);
      } else {
        top--;
        stack[top] = ((OfTwo) step).function.value().applyAsDouble(stack[top], stack[top + 1]);
      }
    }
    return stack[0];
  }

  /** Holds every value that it has in a box, and may hold more. */
  public Interval over(Bounds box) {
    Deque<Interval> stack = new ArrayDeque<>();
    for (Step step : steps) {
      if (step instanceof Constant constant) {
        stack.push(Interval.of(constant.value));
      } else if (step instanceof Coordinate coordinate) {
        stack.push(
            coordinate.isX
                ? new Interval(box.minX(), box.maxX())
                : new Interval(box.minY(), box.maxY()));
      } else if (step instanceof OfOne call) {
        stack.push(call.function.range().apply(stack.pop()));
      } else {
        Interval last = stack.pop();
        stack.push(((OfTwo) step).function.range().apply(stack.pop(), last));
      }
    }
    return stack.pop();
  }
}
